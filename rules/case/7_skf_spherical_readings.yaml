# Readings from the diagrams of SKF's spherical plain bearings. SKF's f_β is factors.f_Nbeta, which means the same.
format: 1

fields:
  factors.y:
    <<: &reading
      role: reading
      nonzero: true
      why: A reading from the maker's diagram replaces Palier's own figure, or stands where it has none.
    title: SKF's factor for a combined load
    symbol: y
    least: 1
    most: 3
    example: "1.4"
  factors.b2: {<<: *reading, title: SKF's temperature factor, symbol: b_2, most: 1, example: "0.8"}
  factors.b3: {<<: *reading, title: SKF's size factor, symbol: b_3, least: 1, most: 5, example: "1.5"}
  factors.b4: {<<: *reading, title: SKF's speed factor, symbol: b_4, most: 15, example: "1.1"}
  factors.b5: {<<: *reading, title: SKF's swing factor, symbol: b_5, least: 1, most: 10, example: "3.7"}
  factors.f_H: {<<: *reading, title: SKF's regreasing factor for the interval, symbol: f_H, least: 1, most: 6, example: "3"}
  factors.pv_region:
    <<: *reading
    type: word
    nonzero: false
    title: region of SKF's pv diagram
    values: {I: I, II: II, III: III, IV: IV, outside: outside all regions}
    example: I
  step.b4: {<<: *reading, title: SKF's speed factor of the step, symbol: "b_4,i", most: 15, default: factors.b4, example: "0.48"}

conflicts:
  step_readings_without_part:
    when: given(step.b4) and not given(part)
    field: load.steps
    says: b4 is read for one part, and the case names none. Add part, or remove b4.
