package org.equipath.io.internal.deck.syntax;

import java.util.Arrays;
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
    /** Belongs to the *MATERIAL, the section or the *COUPLING before it. */
    OPTION,
    STEP,
    ANYWHERE,
    /** Cannot change the answer, whatever its parameters are. */
    IGNORED
  }

  /** Each parameter maps to the values that it may have: none for a flag, and "*" for any. */
  public record Keyword(String title, Role role, Map<String, List<String>> parameters) {}

  private static final String SHAPES = "RECT|CIRC|PIPE|BOX|I|T|L|CHANNEL|TRAPEZOID|ARBITRARY";
  private static final String[] REQUESTS = {
    "NODE PRINT",
    "EL PRINT",
    "SECTION PRINT",
    "NODE FILE",
    "EL FILE",
    "OUTPUT",
    "NODE OUTPUT",
    "ELEMENT OUTPUT"
  };
  private static final Map<String, Keyword> KNOWN = new TreeMap<>();

  /** Keywords of Abaqus and CalculiX that get no suggestion, since they are not misspelt. */
  private static final Set<String> FOREIGN =
      Set.of(
          "GAP", "NMAP", "ELCOPY", "MASS", "CREEP", "CFLUX", "DFLUX", "FILM", "CFD", "VISCO",
          "DASHPOT");

  /** Shorter spellings that one of the programs takes. */
  private static final Map<String, String> SHORT =
      Map.of(
          "TRANSVERSESHEAR",
          "TRANSVERSESHEARSTIFFNESS",
          "MEMBRANE",
          "MEMBRANESECTION",
          "INITIALCONDITION",
          "INITIALCONDITIONS");

  static {
    define(
        Role.OUTLINE,
        "PART: NAME=*",
        "END PART",
        "ASSEMBLY: NAME=*",
        "END ASSEMBLY",
        "INSTANCE: NAME=* PART=*",
        "END INSTANCE",
        "STEP: NAME=* NLGEOM=YES|NO INC=* INCF=* PERTURBATION AMPLITUDE=RAMP|STEP UNSYMM=*"
            + " EXTRAPOLATION=* CONVERTSDI=* SOLVER=*",
        "END STEP");
    define(
        Role.MODEL,
        "HEADING",
        "INCLUDE: INPUT=* TYPE=*",
        "NODE: NSET=* INPUT=* SYSTEM=R|C|S",
        "SYSTEM",
        "NGEN: NSET=* LINE=L|C|P SYSTEM=RC",
        "NFILL: NSET=* BIAS=* TWOSTEP",
        "NCOPY: CHANGENUMBER=* OLDSET=* NEWSET=* SHIFT MULTIPLE=* REFLECT=LINE|MIRROR|POINT POLE",
        "ELEMENT: TYPE=* ELSET=* INPUT=*",
        "ELGEN: ELSET=*",
        "NORMAL: TYPE=ELEMENT",
        "NODAL THICKNESS: INPUT=*",
        "TRANSFORM: NSET=* TYPE=R|C",
        "ORIENTATION: NAME=* DEFINITION=COORDINATES|NODES SYSTEM=R|RECTANGULAR|C|CYLINDRICAL");
    define(
        Role.MODEL,
        "MATERIAL: NAME=*",
        "SOLID SECTION: ELSET=* MATERIAL=* STRAIN=* ORIENTATION=* CONTROLS=* OFFSET=*"
            + " NODALTHICKNESS",
        "BEAM SECTION: ELSET=* MATERIAL=* SECTION="
            + SHAPES
            + " TEMPERATURE=* POISSON=*"
            + " ORIENTATION=* OFFSET1=* OFFSET2=* NODALTHICKNESS LUMPED=*",
        "BEAM GENERAL SECTION: ELSET=* MATERIAL=* SECTION=GENERAL|"
            + SHAPES
            + " DENSITY=*"
            + " POISSON=* ZERO=* LUMPED=*",
        "SHELL SECTION: ELSET=* MATERIAL=* OFFSET=* ORIENTATION=* SECTIONINTEGRATION=* CONTROLS=*"
            + " POISSON=* TEMPERATURE=* NODALTHICKNESS COMPOSITE SYMMETRIC LAYUP=* DENSITY=*",
        "SHELL GENERAL SECTION: ELSET=* MATERIAL=* OFFSET=* ORIENTATION=* CONTROLS=* POISSON=*"
            + " ZERO=* NODALTHICKNESS COMPOSITE SYMMETRIC LAYUP=* DENSITY=*",
        "MEMBRANE SECTION: ELSET=* MATERIAL=* ORIENTATION=* CONTROLS=* POISSON=* NODALTHICKNESS",
        "SPRING: ELSET=* NONLINEAR",
        "INITIAL CONDITIONS: TYPE=STRESS|TEMPERATURE|VELOCITY INPUT=* UNBALANCEDSTRESS=*"
            + " SECTIONPOINTS");
    define(
        Role.MODEL,
        "EQUATION: INPUT=*",
        "RIGID BODY: REFNODE=* ROTNODE=* NSET=* ELSET=* TIENSET=* PINNSET=* POSITION=INPUT"
            + " ISOTHERMAL=*",
        "COUPLING: CONSTRAINTNAME=* REFNODE=* SURFACE=* ORIENTATION=* INFLUENCERADIUS=*",
        "KINEMATIC COUPLING: REFNODE=* ORIENTATION=*",
        "DISTRIBUTING COUPLING: ELSET=* MASS=*",
        "TIE: NAME=* POSITIONTOLERANCE=* ADJUST=YES|NO TYPE=SURFACETOSURFACE|NODETOSURFACE"
            + " NOROTATION NOTHICKNESS TIEDNSET=*",
        "MPC: INPUT=*",
        "FLUID BEHAVIOR: NAME=*",
        "FLUID CAVITY: NAME=* REFNODE=* BEHAVIOR=* SURFACE=* ADDEDVOLUME=* AMBIENTPRESSURE=*"
            + " CHECKNORMALS=*",
        "PRE-TENSION SECTION: NODE=* ELEMENT=* SURFACE=*",
        "RELEASE");
    define(
        Role.OPTION,
        "ELASTIC:"
            + " TYPE=ISO|ISOTROPIC|LAMINA|ENGINEERINGCONSTANTS|ORTHO|ORTHOTROPIC|ANISO|ANISOTROPIC"
            + " MODULI=*",
        "PLASTIC: HARDENING=ISOTROPIC|KINEMATIC|COMBINED DATATYPE=HALFCYCLE|PARAMETERS"
            + " NUMBERBACKSTRESSES=*",
        "CYCLIC HARDENING: PARAMETERS",
        "DEFORMATION PLASTICITY",
        "EXPANSION: TYPE=ISO|ISOTROPIC|ORTHO|ORTHOTROPIC ZERO=*",
        "FAIL STRESS",
        "CENTROID",
        "SHEAR CENTER",
        "SECTION POINTS",
        "RESIDUAL STRESS",
        "DENSITY",
        "HYPERELASTIC: NEOHOOKE MOONEY-RIVLIN POLYNOMIAL REDUCEDPOLYNOMIAL YEOH OGDEN ARRUDA-BOYCE"
            + " GENT N=* POISSON=* MODULI=*",
        "HYPERFOAM: N=* POISSON=* MODULI=*",
        "DIELECTRIC: TYPE=ISO|ORTHO|ANISO",
        "PIEZOELECTRIC: TYPE=S|E",
        "MAGNETIZATION",
        "FLUID DENSITY",
        "FLUID BULK MODULUS",
        "USER MATERIAL: CONSTANTS=* TYPE=MECHANICAL UNSYMM",
        "TRANSVERSE SHEAR STIFFNESS",
        "KINEMATIC",
        "DISTRIBUTING: WEIGHTINGMETHOD=UNIFORM|LINEAR|QUADRATIC|CUBIC COUPLING=CONTINUUM"
            + " ROTATIONALCOUPLING=CONTINUUM");
    define(
        Role.STEP,
        "STATIC: RIKS DIRECT=* SOLVER=* STABILIZE=* FACTOR=* ALLSDTOL=* CONTINUE=* TIMERESET"
            + " TOTALTIMEATSTART=*",
        "BUCKLE: SOLVER=* EIGENSOLVER=*",
        "TEMPERATURE: OP=MOD|NEW AMPLITUDE=* TIMEDELAY=* INPUT=*",
        "FLUID FLUX: OP=MOD|NEW",
        "CECHARGE: OP=MOD|NEW AMPLITUDE=*",
        "DECHARGE: OP=MOD|NEW AMPLITUDE=*",
        "DSECHARGE: OP=MOD|NEW AMPLITUDE=*",
        "CLOAD: OP=MOD|NEW AMPLITUDE=* TIMEDELAY=* FOLLOWER",
        "DLOAD: OP=MOD|NEW AMPLITUDE=* TIMEDELAY=* FOLLOWER=YES|NO CONSTANTRESULTANT=YES|NO",
        "DSLOAD: OP=MOD|NEW AMPLITUDE=* TIMEDELAY=* FOLLOWER=YES|NO CONSTANTRESULTANT=YES|NO");
    define(
        Role.ANYWHERE,
        "NSET: NSET=* GENERATE INSTANCE=* ELSET=* INTERNAL UNSORTED",
        "ELSET: ELSET=* GENERATE INSTANCE=* INTERNAL UNSORTED",
        "SURFACE: NAME=* TYPE=ELEMENT|NODE INTERNAL TRIM=*",
        "BOUNDARY: OP=MOD|NEW FIXED TYPE=DISPLACEMENT LOADCASE=1|2 AMPLITUDE=* TIMEDELAY=*",
        "AMPLITUDE: NAME=* DEFINITION=* TIME=STEPTIME|TOTALTIME VALUE=RELATIVE|ABSOLUTE INPUT=*"
            + " SMOOTH=* FIXEDINTERVAL=* BEGIN=* SCALEX=* SCALEY=* SHIFTX=* SHIFTY=*",
        "TIME POINTS: NAME=* GENERATE TIME=STEPTIME|TOTALTIME INPUT=*",
        "PARAMETER",
        "MONITOR: NODE=* DOF=* FREQUENCY=*",
        "IMPERFECTION: STEP=* FILE=* NSET=* INPUT=* SYSTEM=R|C");
    define(Role.IGNORED, REQUESTS);
    define(
        Role.IGNORED,
        "ENERGY PRINT",
        "ENERGY FILE",
        "ENERGY OUTPUT",
        "SECTION FILE",
        "CONTACT PRINT",
        "CONTACT FILE",
        "CONTACT OUTPUT",
        "INTEGRATED OUTPUT",
        "INCREMENTATION OUTPUT",
        "PRINT",
        "PREPRINT",
        "FILE FORMAT",
        "RESTART",
        "CONTROLS",
        "SOLVER CONTROLS",
        "SECTION CONTROLS",
        "CONSTRAINT CONTROLS",
        "HOURGLASS STIFFNESS",
        "DEPVAR",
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

  /** Returns whether it asks for output that is written. */
  public static boolean isRequest(String keyword) {
    return Arrays.asList(REQUESTS).contains(title(keyword));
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

  static String canonical(String keyword) {
    return SHORT.getOrDefault(keyword, keyword);
  }

  /** The programs read only the first letters of some words. */
  static String canonicalValue(String parameter, String value) {
    String word = Spelling.squeezed(value);
    return switch (parameter) {
      case "SECTION" ->
          word.startsWith("RECT") || word.startsWith("CIRC") ? word.substring(0, 4) : value;
      case "NLGEOM" -> word.equals("ON") ? "YES" : word.equals("OFF") ? "NO" : value;
      default -> value;
    };
  }

  static boolean takes(String keyword, String parameter) {
    return find(keyword).filter(known -> known.parameters().containsKey(parameter)).isPresent();
  }

  static boolean isFlag(String keyword, String word) {
    return find(keyword)
        .map(known -> known.parameters().get(word))
        .filter(
            values ->
                values.isEmpty()
                    || word.equals("NLGEOM")
                    || word.equals("STABILIZE")
                    || word.equals("DIRECT"))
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
