package org.equipath.problem.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** For each member, the groups that hold it, in one list and in ascending order. */
public final class Incidence {
  private final int[] starts;
  private final int[] groups;

  public Incidence(int members, List<int[]> membersOfGroup) {
    starts = new int[members + 1];
    for (int[] group : membersOfGroup) {
      for (int member : group) {
        starts[Objects.checkIndex(member, members) + 1]++;
      }
    }
    for (int member = 0; member < members; member++) {
      starts[member + 1] += starts[member];
    }
    groups = new int[starts[members]];
    int[] next = starts.clone();
    int number = 0;
    for (int[] group : membersOfGroup) {
      for (int member : group) {
        groups[next[member]++] = number;
      }
      number++;
    }
  }

  /**
   * Returns where a member's groups begin in the list, and so where those of the one before end.
   */
  public int start(int member) {
    return starts[member];
  }

  public int group(int index) {
    return groups[index];
  }

  /** Returns whether a member is in a group, and in just the groups of the member before. */
  public boolean isLikePrevious(int member) {
    return member > 0
        && starts[member] < starts[member + 1]
        && Arrays.equals(
            groups, starts[member - 1], starts[member], groups, starts[member], starts[member + 1]);
  }
}
