package org.equipath.io.internal.deck.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.equipath.io.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** The blocks of a deck, sorted into the model itself, its instances and its steps. */
public final class Outline {
  /** The blocks that share one numbering of nodes and elements. The model's own has no name. */
  public record Scope(String name, Optional<Block> placement, List<Block> blocks) {
    public List<Block> all(String... keywords) {
      return blocks.stream().filter(block -> block.is(keywords)).toList();
    }
  }

  public final Scope root = new Scope("", Optional.empty(), new ArrayList<>());
  public final List<Scope> instances = new ArrayList<>();

  /** The *STEP blocks, with what they hold as their options. */
  public final List<Block> steps = new ArrayList<>();

  private final Map<String, Block> parts = new LinkedHashMap<>();
  private final List<Block> instanceBlocks = new ArrayList<>();
  private final Deque<Block> open = new ArrayDeque<>();
  private @Nullable Block owner;

  public Outline(List<Block> blocks) {
    blocks.forEach(this::place);
    if (!open.isEmpty()) {
      throw open.peek()
          .error(
              "this "
                  + open.peek().title()
                  + " has no *END "
                  + open.peek().keyword
                  + ". Is the file cut short?");
    }
    Set<String> names = new HashSet<>();
    for (Block instance : instanceBlocks) {
      if (!names.add(Spelling.squeezed(instance.required("NAME")))) {
        throw instance.error("the instance " + instance.required("NAME") + " is defined twice");
      }
      Block part = parts.get(Spelling.squeezed(instance.required("PART")));
      if (part == null) {
        throw instance.error(
            "the part "
                + instance.required("PART")
                + " is not defined"
                + Spelling.hint(instance.required("PART"), parts.keySet()));
      }
      List<Block> content =
          Stream.concat(part.options.stream(), instance.options.stream()).toList();
      instances.add(new Scope(instance.required("NAME"), Optional.of(instance), content));
    }
  }

  /** Returns whether a block stands before the first step, or with a mesh that follows the last. */
  public boolean isModelData(Block block) {
    int last = steps.get(steps.size() - 1).order;
    return block.order < steps.get(0).order
        || (block.order > last && root.all("ELEMENT").stream().anyMatch(mesh -> mesh.order > last));
  }

  /** Returns the model's own scope, then the instances. */
  public List<Scope> scopes() {
    return Stream.concat(Stream.of(root), instances.stream()).toList();
  }

  private void place(Block block) {
    Keywords.Role role = Keywords.find(block.keyword).orElseThrow().role();
    if (block.is("ORIENTATION", "AMPLITUDE", "TIMEPOINTS", "PARAMETER")
        && !isIn("PART")
        && !isIn("INSTANCE")) {
      root.blocks().add(block);
      return;
    }
    if (role == Keywords.Role.OPTION) {
      attach(block);
      return;
    }
    owner = block;
    boolean inStep = isIn("STEP");
    if (block.is("MATERIAL", "PART", "ASSEMBLY", "INCLUDE", "RIGIDBODY", "COUPLING")
        || block.keyword.startsWith("END")) {
      block.lineList().stream()
          .findFirst()
          .ifPresent(
              line -> {
                throw line.error(block.title() + " takes no data lines");
              });
    }
    if (role == Keywords.Role.OUTLINE) {
      divide(block);
    } else if (role == (inStep ? Keywords.Role.MODEL : Keywords.Role.STEP)) {
      throw block.error(
          block.title() + " must stand " + (inStep ? "outside" : "inside") + " a *STEP");
    } else if (block.is("MATERIAL")
        || open.isEmpty()
        || isIn("ASSEMBLY")
        || (inStep && block.is("NSET", "ELSET", "SURFACE"))) {
      root.blocks().add(block);
    } else if (!inStep && block.is("BOUNDARY", "MONITOR", "IMPERFECTION", "TRANSFORM")) {
      throw block.error(block.title() + " must stand outside parts and instances");
    } else {
      open.element().options.add(block);
    }
  }

  private boolean isIn(String keyword) {
    return !open.isEmpty() && open.peek().is(keyword);
  }

  private void attach(Block option) {
    List<String> owners =
        option.is("TRANSVERSESHEARSTIFFNESS")
            ? List.of("BEAMSECTION", "BEAMGENERALSECTION", "SHELLSECTION", "SHELLGENERALSECTION")
            : option.is("CENTROID", "SHEARCENTER", "SECTIONPOINTS", "RESIDUALSTRESS")
                ? List.of("BEAMSECTION", "BEAMGENERALSECTION")
                : List.of(
                    option.is("KINEMATIC", "DISTRIBUTING")
                        ? "COUPLING"
                        : option.keyword.startsWith("FLUID") ? "FLUIDBEHAVIOR" : "MATERIAL");
    if (owner == null || !owners.contains(owner.keyword)) {
      throw option.error(
          option.title()
              + " must follow a "
              + (owners.size() > 2
                  ? "beam or shell section"
                  : owners.size() > 1 ? "beam section" : "*" + Keywords.title(owners.get(0))));
    }
    if (owner.option(option.keyword).isPresent()) {
      throw option.error(option.title() + " is given twice");
    }
    owner.options.add(option);
  }

  private void divide(Block block) {
    if (block.keyword.startsWith("END")) {
      if (!isIn(block.keyword.substring(3))) {
        throw block.error(
            block.title()
                + " closes nothing"
                + (open.isEmpty()
                    ? ""
                    : ", while the "
                        + open.peek().title()
                        + " at "
                        + open.peek().place
                        + " is open"));
      }
      open.pop();
      return;
    }
    if (!open.isEmpty() && !(block.is("INSTANCE") && isIn("ASSEMBLY"))) {
      throw block.error(
          "the "
              + open.peek().title()
              + " at "
              + open.peek().place
              + " needs its *END "
              + open.peek().keyword
              + " first");
    }
    open.push(block);
    if (block.is("STEP")) {
      steps.add(block);
    } else if (block.is("INSTANCE")) {
      instanceBlocks.add(block);
    } else if (block.is("PART")
        && parts.put(Spelling.squeezed(block.required("NAME")), block) != null) {
      throw block.error("the part " + block.required("NAME") + " is defined twice");
    }
  }
}
