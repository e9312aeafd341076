# The columns that THK's and IKO's followers add to those of all rollers.
format: 1

columns:
  seal:
    type: text
    title: seals
    values:
      UU: rubber seals (UU)
  track_capacity: {unit: N, positive: true, symbol: F_T, title: load capacity of a flat track of 40 HRC}
  stud_load: {unit: N, positive: true, symbol: F_0, title: permissible load of the stud}
  delivered_greased: {type: flag, title: delivered greased}
