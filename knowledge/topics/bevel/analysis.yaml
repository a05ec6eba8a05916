format: 1

when: analyzed

names:
  offset_error:
    label: offset error E
    unit: mm
    min: -10
    max: 10
    help: Positive lowers the pinion, looking at the gear's face with the pinion on the right. That adds to a left-hand pinion's offset.
  pinion_axial_error: {label: pinion axial error P, unit: mm, min: -10, max: 10, help: "Positive moves the pinion out, to a larger mounting distance."}
  gear_axial_error: {label: gear axial error G, unit: mm, min: -10, max: 10, help: "Positive moves the gear out, to more backlash."}
  shaft_angle_error: {unit: deg, display: [arcmin, arcmin], min: -5, max: 5, help: Positive opens the angle between the shafts.}
  mesh_<side>: {type: data, label: "mesh, <side>"}
  transmission_error_<side>: {label: "motion error, <side>", unit: arcsec, min: 0, help: "How far the unloaded gear falls behind and catches up at each tooth, peak to peak."}
  pattern_length_<side>: {label: "pattern length, <side>", unit: mm, min: 0}
  true_pattern_length_<side>: {label: "pattern length in a true mounting, <side>", unit: mm, min: 0}
  pattern_height_<side>: {label: "pattern height, <side>", unit: mm, min: 0}
  pattern_shift_to_heel_<side>: {label: "shift toward the heel, <side>", unit: mm, help: "From where the pattern lies in a true mounting. Negative is toward the toe."}
  pattern_shift_to_top_<side>: {label: "shift toward the top, <side>", unit: mm, help: "From where the pattern lies on the gear in a true mounting. Negative is toward the root."}
  edge_gap_<side>: {label: "least gap at an edge, <side>", unit: mm, display: [um, thou], min: 0}
  nearest_edge_<side>: {label: "nearest edge, <side>", choices: [toe, heel, top, root]}
  edge_contact_<side>: {label: "edge contact, <side>", type: flag}
  opening_<side>: {label: "gap that the errors open, <side>", unit: mm}
  backlash_change: {label: change of backlash by the errors, unit: mm}
  has_errors: {label: the mounting is displaced, type: flag}
  ease_off_<side>: {label: "ease-off, <side>", type: points}
  motion_graph_<side>: {label: "motion graph, <side>", type: points}
  path_of_contact_<side>: {label: "path of contact, <side>", type: points}
  pattern_outline_<side>: {label: "outline of the pattern, <side>", type: points}

rules:
  - {assume: offset_error, value: 0 mm, because: The mounting is taken to be true., source: advisor}
  - {assume: <member>_axial_error, value: 0 mm, because: The mounting is taken to be true., source: advisor}
  - {assume: shaft_angle_error, value: 0 deg, because: The mounting is taken to be true., source: advisor}
  - derive: has_errors
    value: offset_error != 0 or pinion_axial_error != 0 or gear_axial_error != 0 or shaft_angle_error != 0
    source: advisor
  - derive:
      mesh_<side>: mesh
      transmission_error_<side>: transmission_error
      pattern_length_<side>: pattern_length
      pattern_height_<side>: pattern_height
      pattern_shift_to_heel_<side>: shift_to_heel
      pattern_shift_to_top_<side>: shift_to_top
      edge_gap_<side>: edge_gap
      nearest_edge_<side>: nearest_edge
      opening_<side>: opening
      true_pattern_length_<side>: true_length
    routine: bevel.contact.analyze
    with: {flank: flank_<side>, length_crowning, profile_crowning, flank_twist, marking_film, offset_error,
           pinion_axial_error, gear_axial_error, shaft_angle_error}
    because: >
      The ease-off is the crowning plus the gap that the errors open. At each turn the tooth pair with the least
      ease-off touches, and marks wherever it comes nearer than the film.
    source: contact_model
  - derive: {ease_off_<side>: ease_off, motion_graph_<side>: motion, path_of_contact_<side>: path, pattern_outline_<side>: outline}
    routine: bevel.contact.tables
    with: {mesh: mesh_<side>}
    source: contact_model
  - {derive: backlash_change, value: opening_drive + opening_coast, source: contact_model}
  - {derive: edge_contact_<side>, value: edge_gap_<side> < least_edge_gap, source: advisor}

  - advise: edge_contact
    when: edge_contact_<side>
    severity: warning
    source: bevel_analysis
    cases:
      - when: has_errors
        text: On the <side> side the contact runs onto the edge at the gear's {nearest_edge_<side>}.
        remedy: Correct the mounting, or give the teeth more crowning.
      - when: not has_errors
        text: On the <side> side the contact reaches the edge at the gear's {nearest_edge_<side>}, even in a true mounting.
        remedy: Crown the teeth in both length and profile, and keep the twist below the crowning.
  - advise: pattern_runs_off
    when: not edge_contact_<side> and edge_gap_<side> < marking_film
    severity: info
    text: On the <side> side the pattern fades out at the gear's {nearest_edge_<side>}. Under load that edge will bear.
    source: contact_model
  - advise: errors_beyond_model
    when: >
      max(abs(offset_error), abs(pinion_axial_error), abs(gear_axial_error), mean_cone_distance * radians(abs(shaft_angle_error)))
      > 0.15 * mean_normal_module
    severity: warning
    text: >
      The analysis holds for errors up to about {0.15 * mean_normal_module | offset_error}. Beyond that, trust the
      direction of the shifts but not their size.
    source: contact_model
  - advise: backlash_closed
    source: contact_model
    remedy: Move the gear out until the backlash is right again.
    cases:
      - when: backlash_change <= -recommended_backlash
        severity: error
        text: The errors take up {-backlash_change | backlash_change} of backlash, and there is only {recommended_backlash}. The teeth jam.
      - when: -recommended_backlash < backlash_change < -recommended_backlash / 2
        severity: warning
        text: The errors take up {-backlash_change | backlash_change} of the {recommended_backlash} of backlash.
  - advise: diagnose_real_marks
    text: Diagnose the marks on a real pair like this, and learn how far to move it.
    offer: contact
    carry: {bevel_type, pinion_teeth, gear_teeth, module, cutting: stated(cutting), pinion_hand: stated(pinion_hand)}
    source: advisor

checks:
  - {value: edge_gap_<side>, at_least: least_edge_gap}

results:
  - title: Tooth contact, without load
    show: [pattern_length_<side>, pattern_height_<side>, transmission_error_<side>]
  - title: What the mounting errors do
    when: has_errors
    show: [pattern_shift_to_heel_<side>, pattern_shift_to_top_<side>, backlash_change]
  - title: Curves
    detail: yes
    show: [ease_off_<side>, motion_graph_<side>, path_of_contact_<side>, pattern_outline_<side>]

pictures:
  - title: Pattern, <side> side
    routine: bevel.pictures.pattern
    with: {mesh: mesh_<side>}
    caption: The gear's working flank. The ring is the pattern, the lines in it are contact lines, and the dots are the path of contact.
  - title: Ease-off, <side> side
    routine: bevel.pictures.ease_off
    with: {mesh: mesh_<side>}
    caption: How far the flanks stand off from a conjugate pair, along three lines of the gear's tooth.
  - title: Motion graph, <side> side
    routine: bevel.pictures.motion
    with: {mesh: mesh_<side>}
    caption: The highest curve carries. Where two cross, the next tooth pair takes over.
