package org.equipath.linear.internal.mumps;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.equipath.problem.InvalidModelException;
import org.junit.jupiter.api.Test;

class MumpsStructureTest {
  /** offsetof(DMUMPS_STRUC_C, version_number), by gcc on the header of MUMPS 5.5.1. */
  private static final int VERSION_OFFSET = 7072;

  private static MumpsStructure withVersion(String version, int offset) {
    MumpsStructure structure = new MumpsStructure();
    structure.memory.setString(offset, version);
    return structure;
  }

  @Test
  void theKnownVersionIsFoundWhereItsHeaderPutsIt() {
    assertThatCode(withVersion("5.5.1", VERSION_OFFSET)::requireKnownVersion)
        .doesNotThrowAnyException();
  }

  @Test
  void anotherVersionIsNamedWhereverItsLayoutPutsIt() {
    for (int shift : new int[] {0, -80, 48}) {
      assertThatThrownBy(withVersion("5.7.3", VERSION_OFFSET + shift)::requireKnownVersion)
          .isInstanceOf(InvalidModelException.class)
          .hasMessageContainingAll("MUMPS 5.7.3 is installed", "--linear-solver builtin");
    }
    assertThatThrownBy(new MumpsStructure()::requireKnownVersion)
        .hasMessageContaining("unknown version");
  }
}
