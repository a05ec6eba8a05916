format: 1
when: gear_data and fit_holds and (action in [pinion_in, pinion_out, correct_offset, correct_shaft_angle] or near_the_limit)

# The least move that the shims or the dials can make.
names:
  shim_set: {label: shims at hand, choices_from: shim_sets}
  least_move: {label: least move that can be made, unit: mm, above: 0, max: 1}

tables:
  shim_sets:
    title: Pinion shims that are made
    source: axle_manuals
    note: A pack is built of the four sizes, and its step is the least change that exchanging them makes.
    keys: {set: exact}
    columns: {set: word, label: text, step: mm, unit: mm, symbol: text, first: number, second: number, third: number, fourth: number}
    rows:
      - [inch_pack, "a pack of 0.003, 0.005, 0.010 and 0.030 in", 0.0254, 25.4, in, 0.003, 0.005, 0.010, 0.030]
      - [metric_pack, "a pack of 0.10, 0.15, 0.20 and 0.50 mm", 0.05, 1, mm, 0.10, 0.15, 0.20, 0.50]
      - [single_fine, single shims in steps of 0.01 mm, 0.01, 1, mm, ~, ~, ~, ~]
      - [single_coarse, single shims in steps of 0.06 mm, 0.06, 1, mm, ~, ~, ~, ~]

questions:
  shim_set:
    ask: Which shims can you get for the pinion?
    help: I round the move to what they can make. For other shims, give their step as least_move.

rules:
  - assume: shim_set
    source: advisor
    cases:
      - {when: setting == axle, value: inch_pack, because: Most axle kits hold these.}
      - {value: metric_pack, because: They are common sizes.}
  - derive: least_move
    source: advisor
    cases:
      - {when: "setting == test_machine or action in [correct_offset, correct_shaft_angle]", value: dial_step}
      - {value: shim_sets.step(shim_set)}
