package org.equipath.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equipath.model.Solution;
import org.equipath.path.CriticalPoint;
import org.equipath.path.Effort;
import org.equipath.path.Outcome;

/** What an analysis found and cost. Implemented by Equipath only. */
public interface AnalysisResult {
  /** A limit point or a bifurcation. Implemented by Equipath only. */
  interface CriticalLoad {
    /** Returns the step, counted from 1. */
    int step();

    /** Returns the {@link PathRow#index} of its point. */
    int point();

    /** Returns what happens here. */
    CriticalPoint.Kind kind();

    /** Returns the load factor. */
    double loadFactor();

    /** Returns the number of independent modes. */
    int multiplicity();

    /** Returns the monitored values by name. */
    Map<String, Double> monitors();
  }

  /**
   * A jump at constant load, from a state that lost its stability. Implemented by Equipath only.
   */
  interface Jump {
    /** Returns the step, counted from 1. */
    int step();

    /** Returns the {@link PathRow#index} of the point on which the structure lands. */
    int point();

    /** Returns the load factor. */
    double loadFactor();
  }

  /** The first failure of a ply by one criterion. Implemented by Equipath only. */
  interface Failure {
    /** Returns {@code maximum_stress} or {@code tsai_wu}. */
    String criterion();

    /** Returns the step, counted from 1. */
    int step();

    /** Returns the load factor, which is interpolated between two points. */
    double loadFactor();

    /** Returns the model's number of the element. */
    int element();
  }

  /** Returns the name of the deck's file. */
  String title();

  /** Returns the program by whose rules the deck was read: {@code abaqus} or {@code calculix}. */
  Optional<String> dialect();

  /** Returns whether every step reached the end that was asked for. */
  boolean isDoneAsAsked();

  /** Returns why the last path ended; empty if the run failed or was stopped on request. */
  Optional<Outcome> outcome();

  /** Returns whether the run was stopped on request. */
  boolean isInterrupted();

  /** Returns why the run ended, as a clause for people. */
  String explanation();

  /** Returns the names of the monitors, such as {@code U2@13}. */
  List<String> monitors();

  /** Returns the points. After a resume, those before the checkpoint are in path.csv alone. */
  List<PathRow> path();

  /** Returns the critical points of all steps, in path order. */
  List<CriticalLoad> criticalPoints();

  /** Returns the jumps of all steps, in path order. */
  List<Jump> jumps();

  /** Returns the first ply failure by each criterion that the path has reached. */
  List<Failure> plyFailures();

  /** Returns each warning, those from reading the deck first. */
  List<String> warnings();

  /** Returns the factors of all buckling steps. */
  List<Double> bucklingFactors();

  /** Returns the displacements and reactions at the last point. */
  Solution solution();

  /** Returns the work of all steps. */
  Effort effort();

  /** Returns the time that the run took. */
  double seconds();

  /** Returns how the run ended, as a sentence. */
  String verdict();

  /** Returns the findings, the verdict and the work as lines for people. */
  String summary();
}
