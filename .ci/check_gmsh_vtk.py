"""Meshes with real Gmsh, runs Equipath, and opens the results with VTK's own reader."""

import csv
import json
import math
import shutil
import tempfile
import xml.etree.ElementTree as xml
from pathlib import Path

import vtk

from checks import ROOT, require, run

BOX = """
Point(1) = {0, 0, 0}; Extrude {2, 0, 0} { Point{1}; Layers{2}; }
plate[] = Extrude {0, 3, 0} { Curve{1}; Layers{2}; RECOMBINE };
If (DIMENSION == 3)
  block[] = Extrude {0, 0, 5} { Surface{plate[1]}; Layers{2}; STACK };
  Physical Volume("body") = {block[1]};
  Physical Surface("left") = Surface In BoundingBox{-1, -1, -1, 0.1, 9, 9};
  Physical Surface("right") = Surface In BoundingBox{1.9, -1, -1, 9, 9, 9};
Else
  Physical Surface("body") = {plate[1]};
  Physical Curve("left") = Curve In BoundingBox{-1, -1, -1, 0.1, 9, 9};
  Physical Curve("right") = Curve In BoundingBox{1.9, -1, -1, 9, 9, 9};
EndIf
Mesh.SaveGroupsOfNodes = 1;
"""
PRESSED = """*INCLUDE, INPUT={}
*MATERIAL, NAME=M
*ELASTIC
100., 0.
*SOLID SECTION, ELSET=body, MATERIAL=M
*BOUNDARY
left, PINNED
*STEP
*STATIC
*DSLOAD
right, P, 7.
*END STEP
"""
# VTK's cell type: dimension, quadrangles or not, order, without centre nodes or not.
CELLS = {
    5: (2, 0, 1, 0), 22: (2, 0, 2, 0), 9: (2, 1, 1, 0), 23: (2, 1, 2, 1),
    10: (3, 0, 1, 0), 24: (3, 0, 2, 0), 12: (3, 1, 1, 0), 25: (3, 1, 2, 1), 29: (3, 1, 2, 0), 26: (3, 0, 2, 1),
}
WEDGE15 = 26
FORMATS = [("msh41",), ("msh41", "-bin"), ("msh22",), ("msh22", "-bin"), ("inp",)]


def frames(results):
    for entry in xml.parse(results / "shapes.pvd").iter("DataSet"):
        reader = vtk.vtkXMLUnstructuredGridReader()
        reader.SetFileName(str(results / entry.get("file")))
        reader.Update()
        require(reader.GetOutput().GetNumberOfCells() > 0, f"VTK cannot read {entry.get('file')}")
        yield reader.GetOutput()


def sizes(grid, name):
    measure = vtk.vtkCellSizeFilter()
    measure.SetInputData(grid)
    measure.Update()
    values = measure.GetOutput().GetCellData().GetArray(name)
    return [values.GetValue(i) for i in range(grid.GetNumberOfCells())]


def check_node_order(cell, dimension):
    """In a straight cell, each node is where its parametric coordinates put it between the corners."""
    natural, points = cell.GetParametricCoords(), cell.GetPoints()
    places = [tuple(natural[3 * i : 3 * i + 3]) for i in range(cell.GetNumberOfPoints())]
    origin = points.GetPoint(0)
    axes = [points.GetPoint(places.index(tuple(float(i == k) for i in range(3)))) for k in range(dimension)]
    for node, place in enumerate(places):
        expected = [origin[i] + sum(place[k] * (axes[k][i] - origin[i]) for k in range(dimension)) for i in range(3)]
        require(math.dist(expected, points.GetPoint(node)) < 1e-8, f"node {node} of VTK type {cell.GetCellType()}")


def check_box(folder, cell_type, file_format):
    dimension, recombine, order, incomplete = CELLS[cell_type]
    geometry = BOX.replace("RECOMBINE", "Recombine;" * recombine).replace("DIMENSION", str(dimension))
    geometry = geometry.replace("STACK", "Recombine;" * (recombine or cell_type == WEDGE15))
    (folder / "box.geo").write_text(geometry + f"Mesh.SecondOrderIncomplete = {incomplete};\n")
    mesh = "mesh." + file_format[0][:3]
    run("gmsh", f"-{dimension}", "-order", str(order), "box.geo", "-o", mesh, "-format", *file_format, folder=folder)
    (folder / "box.inp").write_text(PRESSED.format(mesh))
    run(ROOT / "equipath", "run", "box.inp", folder=folder)
    grid = list(frames(folder / "box-results"))[-1]
    what = f"VTK type {cell_type} from {file_format}"
    for i in range(grid.GetNumberOfCells()):
        require(grid.GetCellType(i) == cell_type, what)
        check_node_order(grid.GetCell(i), dimension)
    # VTK 9.1 cannot split a brick of 27 nodes to measure it, so there the node order must do.
    if cell_type != 29:
        measured = sizes(grid, "Volume" if dimension == 3 else "Area")
        require(min(measured) > 0 and math.isclose(sum(measured), 30 if dimension == 3 else 6), "size of " + what)
    for i in range(grid.GetNumberOfPoints()):
        moved = grid.GetPointData().GetArray("displacement").GetTuple(i)
        stress = grid.GetPointData().GetArray("stress").GetTuple(i)
        require(math.dist(moved, (-0.07 * grid.GetPoint(i)[0], 0, 0)) < 1e-9, "displacement of " + what)
        require(math.dist(stress, (-7, 0, 0, 0, 0, 0)) < 1e-5, "stress of " + what)


def check_worked_example(folder):
    shutil.copytree(ROOT / "examples/gmsh-arch", folder, dirs_exist_ok=True)
    run("gmsh", "-2", "arch.geo", folder=folder)
    run(ROOT / "equipath", "run", "arch.inp", "--branch", "1", folder=folder)
    results = folder / "arch-results"
    first = json.loads((results / "summary.json").read_text())["critical_points"][0]
    # A clamped ring sector of half-angle a buckles at p = (k^2 - 1) EI/R^3, with tan(ka) = k tan(a).
    require(first["kind"] == "bifurcation" and math.isclose(first["load_factor"], 2.894, rel_tol=0.05), str(first))
    rows = list(csv.DictReader((results / "path.csv").read_text().splitlines()))
    require(max(abs(float(row["U1@5"])) for row in rows) > 0.1, "the arch does not sway")
    grids = list(frames(results))
    require(len(grids) == len(rows), "a shape for each point")
    mode = grids[first["point"]].GetPointData().GetArray("critical_mode_1")
    require(mode.GetMaxNorm() >= 1, "the critical mode")


def check_frame(folder):
    run(ROOT / "equipath", "run", ROOT / "examples/lee-frame.inp", folder=folder)
    grid = list(frames(folder / "lee-frame-results"))[-1]
    require(math.isclose(sum(sizes(grid, "Length")), 240), "the length of the frame")
    require(grid.GetCellData().GetArray("bending_moment").GetMaxNorm() > 0, "section forces")


def main():
    with tempfile.TemporaryDirectory() as name:
        for cell_type in CELLS:
            for file_format in FORMATS:
                check_box(Path(name), cell_type, file_format)
        check_worked_example(Path(name))
        check_frame(Path(name))
    print(f"Gmsh and VTK agree on {len(CELLS)} cell types in {len(FORMATS)} formats, and on the examples.")


if __name__ == "__main__":
    main()
