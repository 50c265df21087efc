Creator "x" graph [ directed 1 # note
  node [ id 1 label "K&ouml;ln \"a\"" graphics [ x 1 y 2 ] ]
  node [ id 2 Longitude 1 Latitude 2 LabelGraphics [ text "b" ]
    label New York
  ] edge [ source 1 target 2 value 3 ] ] graph [ ]
