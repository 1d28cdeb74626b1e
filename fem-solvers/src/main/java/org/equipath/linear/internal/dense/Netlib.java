package org.equipath.linear.internal.dense;

import com.github.fommil.netlib.BLAS;
import java.util.List;

/** Hands out netlib-java in pure Java. Left alone, it warns that its native builds are missing. */
public final class Netlib {
  private Netlib() {}

  /** Selects the implementations, unless the user has. Call it before MTJ is first used. */
  public static void select() {
    for (String library : List.of("BLAS", "LAPACK")) {
      String prefix = "com.github.fommil.netlib.";
      System.getProperties().putIfAbsent(prefix + library, prefix + "F2j" + library);
    }
  }

  static BLAS blas() {
    select();
    return BLAS.getInstance();
  }
}
