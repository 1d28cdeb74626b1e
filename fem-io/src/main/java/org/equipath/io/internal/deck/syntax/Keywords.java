package org.equipath.io.internal.deck.syntax;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.equipath.io.internal.text.Spelling;

/** The keywords that decks may have, with their parameters. */
public final class Keywords {
  /** Where a keyword may stand, and what becomes of it. */
  public enum Role {
    /** Divides the deck. */
    OUTLINE,
    MODEL,
    /** Belongs to the *MATERIAL or the section before it. */
    OPTION,
    STEP,
    ANYWHERE,
    /** Cannot change the answer, whatever its parameters are. */
    IGNORED
  }

  /** Each parameter maps to the values that it may have: none for a flag, and "*" for any. */
  public record Keyword(String title, Role role, Map<String, List<String>> parameters) {}

  private static final Map<String, Keyword> KNOWN = new TreeMap<>();

  /** Keywords of Abaqus and CalculiX that get no suggestion, since they are not misspelt. */
  private static final Set<String> FOREIGN =
      Set.of(
          "MPC",
          "TIE",
          "GAP",
          "NMAP",
          "NCOPY",
          "ELCOPY",
          "MASS",
          "CREEP",
          "SYSTEM",
          "CFLUX",
          "DFLUX",
          "FILM",
          "CFD",
          "VISCO",
          "DASHPOT",
          "HYPERFOAM");

  static {
    define(
        Role.OUTLINE,
        "PART: NAME=*",
        "END PART",
        "ASSEMBLY: NAME=*",
        "END ASSEMBLY",
        "INSTANCE: NAME=* PART=*",
        "END INSTANCE",
        "STEP: NAME=* NLGEOM=YES|NO INC=* PERTURBATION AMPLITUDE=RAMP UNSYMM=* EXTRAPOLATION=*"
            + " CONVERTSDI=* SOLVER=*",
        "END STEP");
    define(
        Role.MODEL,
        "HEADING",
        "INCLUDE: INPUT=* TYPE=*",
        "NODE: NSET=* INPUT=* SYSTEM=R|C",
        "NGEN: NSET=* LINE=L|C|P SYSTEM=RC",
        "NFILL: NSET=* BIAS=* TWOSTEP",
        "ELEMENT: TYPE=* ELSET=* INPUT=*",
        "ELGEN: ELSET=*",
        "MATERIAL: NAME=*",
        "SOLID SECTION: ELSET=* MATERIAL=* STRAIN=* ORIENTATION=*",
        "BEAM SECTION: ELSET=* MATERIAL=* SECTION=RECT|CIRC|PIPE|BOX|I TEMPERATURE=*"
            + " POISSON=0|0.|0.0",
        "BEAM GENERAL SECTION: ELSET=* MATERIAL=* SECTION=GENERAL|RECT|CIRC|PIPE|BOX|I DENSITY=*"
            + " POISSON=0|0.|0.0",
        "SHELL SECTION: ELSET=* MATERIAL=* OFFSET=* ORIENTATION=* SECTIONINTEGRATION=*",
        "SPRING: ELSET=* NONLINEAR",
        "EQUATION: INPUT=*",
        "TRANSFORM: NSET=* TYPE=R|C");
    define(
        Role.OPTION,
        "ELASTIC: TYPE=ISO|ISOTROPIC",
        "PLASTIC: HARDENING=ISOTROPIC",
        "DENSITY",
        "HYPERELASTIC: NEOHOOKE MOONEY-RIVLIN POLYNOMIAL REDUCEDPOLYNOMIAL N=1",
        "USER MATERIAL: CONSTANTS=* TYPE=MECHANICAL UNSYMM",
        "TRANSVERSE SHEAR STIFFNESS");
    define(
        Role.STEP,
        "STATIC: RIKS DIRECT SOLVER=* STABILIZE=* FACTOR=* ALLSDTOL=* CONTINUE=*",
        "BUCKLE: SOLVER=* EIGENSOLVER=*",
        "CLOAD: OP=MOD|NEW",
        "DLOAD: OP=MOD|NEW",
        "DSLOAD: OP=MOD|NEW");
    define(
        Role.ANYWHERE,
        "NSET: NSET=* GENERATE INSTANCE=* ELSET=* INTERNAL UNSORTED",
        "ELSET: ELSET=* GENERATE INSTANCE=* INTERNAL UNSORTED",
        "SURFACE: NAME=* TYPE=ELEMENT|NODE INTERNAL",
        "BOUNDARY: OP=MOD|NEW FIXED TYPE=DISPLACEMENT LOADCASE=1|2",
        "MONITOR: NODE=* DOF=* FREQUENCY=*",
        "IMPERFECTION: STEP=* FILE=*");
    define(
        Role.IGNORED,
        "NODE PRINT",
        "EL PRINT",
        "NODE FILE",
        "EL FILE",
        "OUTPUT",
        "NODE OUTPUT",
        "ELEMENT OUTPUT",
        "ENERGY PRINT",
        "ENERGY FILE",
        "ENERGY OUTPUT",
        "SECTION PRINT",
        "SECTION FILE",
        "CONTACT PRINT",
        "CONTACT FILE",
        "CONTACT OUTPUT",
        "PRINT",
        "PREPRINT",
        "FILE FORMAT",
        "TIME POINTS",
        "RESTART",
        "CONTROLS",
        "SOLVER CONTROLS",
        "DEPVAR",
        "ORIENTATION",
        "EXPANSION",
        "CONDUCTIVITY",
        "SPECIFIC HEAT",
        "DAMPING",
        "PHYSICAL CONSTANTS");
  }

  private Keywords() {}

  private static void define(Role role, String... definitions) {
    for (String definition : definitions) {
      String[] sides = definition.split(": ", 2);
      Map<String, List<String>> parameters = new TreeMap<>();
      for (String parameter : sides.length > 1 ? sides[1].split(" ", -1) : new String[0]) {
        List<String> words = List.of(parameter.split("[=|]", -1));
        parameters.put(words.get(0), words.subList(1, words.size()));
      }
      KNOWN.put(Spelling.squeezed(sides[0]), new Keyword(sides[0], role, parameters));
    }
  }

  public static Optional<Keyword> find(String keyword) {
    return Optional.ofNullable(KNOWN.get(keyword));
  }

  static Collection<Keyword> all() {
    return KNOWN.values();
  }

  public static String title(String keyword) {
    return find(keyword).map(Keyword::title).orElse(keyword);
  }

  public static String hint(String keyword) {
    return FOREIGN.contains(keyword)
        ? ""
        : Spelling.hint("*" + keyword, all().stream().map(known -> "*" + known.title()).toList());
  }

  static boolean isFlag(String keyword, String word) {
    return find(keyword)
        .map(known -> known.parameters().get(word))
        .filter(values -> values.isEmpty() || word.equals("NLGEOM") || word.equals("STABILIZE"))
        .isPresent();
  }

  /** Returns the parameter that a name abbreviates, as Abaqus allows, or else the name itself. */
  static String completed(String keyword, String name) {
    List<String> matches =
        find(keyword).stream()
            .flatMap(known -> known.parameters().keySet().stream())
            .filter(parameter -> parameter.startsWith(name))
            .toList();
    return name.length() >= 3 && matches.size() == 1 ? matches.get(0) : name;
  }
}
