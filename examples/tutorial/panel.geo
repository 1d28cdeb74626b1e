// A plate of 1500 by 1500 mm in three strips, with two flat bars of 120 mm along x.
length = 1500; strip = 500; bar = 120; size = 50;
For i In {0:3}
  Point(1 + i) = {0, i * strip, 0};
EndFor
Point(5) = {0, strip, bar};
Point(6) = {0, 2 * strip, bar};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {2, 5}; Line(5) = {3, 6};
Transfinite Curve{1:3} = strip / size + 1;
Transfinite Curve{4:5} = 4;
Extrude {length, 0, 0} { Curve{1:5}; Layers{length / size}; Recombine; }

e = 1e-3; width = 3 * strip;
plate() = Surface In BoundingBox{-e, -e, -e, length + e, width + e, e};
bars() = Surface{:};
bars() -= plate();
Physical Surface("PLATE") = {plate()};
Physical Surface("BARS") = {bars()};
Physical Curve("NEAR") = {1:5};
Physical Curve("FAR") = Curve In BoundingBox{length - e, -e, -e, length + e, width + e, bar + e};
Physical Curve("SIDES") = {Curve In BoundingBox{-e, -e, -e, length + e, e, e},
                           Curve In BoundingBox{-e, width - e, -e, length + e, width + e, e}};
Physical Point("ANCHORS") = Point In BoundingBox{-e, strip - e, -e, length + e, strip + e, e};
