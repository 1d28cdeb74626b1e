package org.equipath.io.internal.deck.dialect;

import static org.equipath.io.Dialect.ABAQUS;
import static org.equipath.io.Dialect.CALCULIX;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equipath.io.Dialect;
import org.equipath.io.internal.deck.syntax.Block;
import org.equipath.io.internal.text.DataLine;
import org.equipath.io.internal.text.Numbers;
import org.equipath.io.internal.text.Place;
import org.equipath.io.internal.text.Spelling;

/**
 * The signs in a deck of the program that it is for. A proof is something that only one program
 * reads. A habit is weaker: it is only more usual in one program, or people also add it to a deck
 * of the other when they run it here.
 */
final class Evidence {
  private record Sign(Dialect dialect, boolean isProof, String what, Place place) {}

  private final Map<String, Sign> signs = new LinkedHashMap<>();

  Evidence(List<Block> blocks) {
    boolean inSteps = false;
    boolean isLarge = false;
    for (Block block : blocks) {
      ofKeyword(block);
      ofParameters(block);
      if (block.is("BOUNDARY", "MPC", "BEAMSECTION", "INITIALCONDITIONS")) {
        boolean isModelData = !inSteps;
        block.stream().limit(100).forEach(line -> ofLine(block, line, isModelData));
      }
      inSteps |= block.is("STEP");
      if (block.is("STEP") && block.has("NLGEOM") && !block.has("PERTURBATION")) {
        boolean isOn = block.choice("NLGEOM", "YES").equals("YES");
        habit(isLarge && !isOn, CALCULIX, "NLGEOM=NO after NLGEOM", block.place);
        isLarge |= isOn;
      }
    }
  }

  private void ofKeyword(Block block) {
    Place place = block.place;
    proof(
        block.is(
            "PART",
            "INSTANCE",
            "PREPRINT",
            "NGEN",
            "NFILL",
            "NCOPY",
            "ELGEN",
            "SYSTEM",
            "BEAMGENERALSECTION",
            "SHELLGENERALSECTION",
            "FAILSTRESS",
            "TRANSVERSESHEARSTIFFNESS",
            "KINEMATICCOUPLING",
            "RELEASE",
            "FLUIDCAVITY",
            "DIELECTRIC"),
        ABAQUS,
        block.title(),
        place);
    habit(block.is("IMPERFECTION", "MONITOR", "PARAMETER", "OUTPUT"), ABAQUS, block.title(), place);
    habit(block.is("NODEFILE", "ELFILE", "NODEPRINT", "ELPRINT"), CALCULIX, block.title(), place);
    for (String type : block.is("ELEMENT") ? block.typeNames() : List.<String>of()) {
      habit(type.equals("DCOUP3D"), CALCULIX, "TYPE=" + type, place);
      proof(type.matches("B3[12]R"), CALCULIX, "TYPE=" + type, place);
      proof(
          type.matches(".*H|B3.OS|B22|B[23]3|S3R|STRI.*|S\\dR5|R[23B].*"),
          ABAQUS,
          "TYPE=" + type,
          place);
    }
    String file = String.valueOf(place.file().getFileName());
    habit(file.matches(".*\\.(nam|sur|dlo|bou|equ)|all\\.msh"), CALCULIX, "a file from cgx", place);
  }

  private void ofParameters(Block block) {
    block
        .parameters()
        .forEach(
            (name, written) -> {
              String value = block.choice(name, "");
              String what = block.spelled(name) + " on " + block.title();
              proof(
                  name.matches(
                          "ROTNODE|OFFSET[12]|TIMEDELAY|TIMERESET|TOTALTIMEATSTART|INCF|SECTIONFORCES|SHIFT[XY]")
                      || (name.equals("OUTPUT") && value.matches("[23]D"))
                      || (block.is("RIGIDBODY") && name.equals("NSET"))
                      || (name.equals("SOLVER")
                          && value.matches("SPOOLES|PARDISO|PASTIX|TAUCS|SGI|ITERATIVE.+")),
                  CALCULIX,
                  what,
                  block.place);
              proof(
                  name.matches("TIENSET|PINNSET|EIGENSOLVER|FOLLOWER|INTERNAL|VARIABLE")
                      || value.matches("SMOOTHSTEP|EQUALLYSPACED")
                      || (name.equals("SECTION") && value.equals("I")),
                  ABAQUS,
                  what,
                  block.place);
              habit(
                  name.matches("RIKS|STABILIZE") || (block.is("STEP") && name.equals("NAME")),
                  ABAQUS,
                  what,
                  block.place);
              habit(written.matches("Nall|Eall"), CALCULIX, "the set " + written, block.place);
            });
  }

  private void ofLine(Block block, DataLine line, boolean isModelData) {
    Place place = line.place();
    String first = Spelling.squeezed(line.text(0));
    if (block.is("BOUNDARY")) {
      habit(line.text(1).matches("[A-Za-z].*"), ABAQUS, "a named type of *BOUNDARY", place);
      habit(
          isModelData && Math.abs(Numbers.parse(line.text(3))) > 0,
          CALCULIX,
          "a support motion before the first step",
          place);
    } else if (block.is("MPC")) {
      proof(first.matches("PLANE|STRAIGHT|MEANROT|DIST"), CALCULIX, "the *MPC " + first, place);
      proof(first.matches("TIE|PIN|LINK"), ABAQUS, "the *MPC " + first, place);
    } else if (block.is("BEAMSECTION")) {
      habit(first.endsWith("D0"), CALCULIX, "a number like 1.d0", place);
      proof(
          block.choice("SECTION", "").equals("CIRC")
              && line.size() == 2
              && place.equals(block.lineList().get(0).place()),
          CALCULIX,
          "two sizes of SECTION=CIRC",
          place);
    } else if (block.choice("TYPE", "").equals("STRESS")) {
      proof(line.size() == 8, CALCULIX, "an initial stress by integration point", place);
    }
  }

  private void proof(boolean holds, Dialect dialect, String what, Place place) {
    if (holds) {
      signs.putIfAbsent(what, new Sign(dialect, true, what, place));
    }
  }

  private void habit(boolean holds, Dialect dialect, String what, Place place) {
    if (holds) {
      signs.putIfAbsent(what, new Sign(dialect, false, what, place));
    }
  }

  private long count(Dialect dialect, boolean isProof) {
    return signs.values().stream()
        .filter(sign -> sign.dialect() == dialect && sign.isProof() == isProof)
        .count();
  }

  /** Proofs decide before habits. With neither, it is Abaqus. */
  Dialect likelier() {
    long proofs = count(CALCULIX, true) - count(ABAQUS, true);
    return (proofs != 0 ? proofs : count(CALCULIX, false) - count(ABAQUS, false)) > 0
        ? CALCULIX
        : ABAQUS;
  }

  boolean isClear() {
    return (count(ABAQUS, true) > 0) != (count(CALCULIX, true) > 0);
  }

  String reason() {
    return signs.values().stream()
        .filter(sign -> sign.dialect() == likelier())
        .max(Comparator.comparing(Sign::isProof))
        .map(sign -> "it has " + sign.what() + " (" + sign.place() + ")")
        .orElse("nothing in it says otherwise");
  }
}
