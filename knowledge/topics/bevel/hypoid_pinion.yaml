format: 1

when: blank_exists and bevel_type == hypoid

# A hypoid pinion's cones touch the gear's along lines that the offset turns aside, and its face is the wider.
names:
  gear_apex_beyond_crossing: {label: gear's pitch apex beyond the crossing point, unit: mm}
  pitch_offset_angle: {label: offset angle in the pitch plane, unit: deg}
  root_offset_angle: {label: offset angle in the gear's root plane, unit: deg}
  face_offset_angle: {label: offset angle in the gear's face plane, unit: deg}
  face_turn_angle: {label: turn of the pinion's face against the gear's, unit: deg}
  pinion_pitch_face: {label: pinion's length that matches the gear's face, unit: mm, above: 0}
  pinion_face_extension: {label: pinion's added length at each end, unit: mm}
  pinion_face_width: {label: pinion's face width, unit: mm, above: 0}

rules:
  - derive: gear_apex_beyond_crossing
    value: mean_cone_distance * cos(gear_pitch_angle) - pinion_mean_diameter * sin(gear_pitch_angle) / (2 * cos(pinion_pitch_angle))
    source: iso_23509
  - {derive: pitch_offset_angle, value: spiral_angle - gear_spiral_angle, source: iso_23509}
  - derive: root_offset_angle
    value: >
      asin(offset * sin(gear_root_angle)
      / (mean_cone_distance * cos(gear_pitch_angle - gear_root_angle) - gear_apex_beyond_crossing * cos(gear_root_angle)))
    source: iso_23509
  - derive: face_offset_angle
    value: >
      asin(offset * sin(gear_face_angle)
      / (mean_cone_distance * cos(gear_face_angle - gear_pitch_angle) - gear_apex_beyond_crossing * cos(gear_face_angle)))
    source: iso_23509
  - derive: pinion_face_angle
    value: asin(cos(gear_root_angle) * cos(root_offset_angle))
    because: The pinion's face cone keeps an even clearance from the gear's root cone.
    source: iso_23509
  - derive: pinion_root_angle
    value: asin(cos(gear_face_angle) * cos(face_offset_angle))
    because: The pinion's root cone keeps an even clearance from the gear's face cone.
    source: iso_23509

  - derive: face_turn_angle
    value: >
      atan(sin(pitch_offset_angle) * cos(gear_pitch_angle)
      / (gear_teeth / pinion_teeth * cos(pinion_pitch_angle) + cos(gear_pitch_angle) * cos(pitch_offset_angle)))
    source: iso_23509
  - derive: pinion_pitch_face
    value: face_width * cos(face_turn_angle) / cos(pitch_offset_angle - face_turn_angle)
    source: iso_23509
  - derive: pinion_face_extension
    value: >
      mean_working_depth * sin(root_offset_angle) * (1 - pinion_teeth / gear_teeth)
      * cos(pinion_face_angle - pinion_pitch_angle) / cos(pinion_face_angle)
    because: With it the pinion covers the gear's teeth over their whole depth.
    source: iso_23509
  - {derive: pinion_face_width, value: pinion_pitch_face + 2 * pinion_face_extension, source: iso_23509}
  - derive: pinion_outer_face
    value: pinion_pitch_face * gear_outer_face / face_width + pinion_face_extension
    source: iso_23509
  - derive: pinion_pitch_diameter
    value: pinion_mean_diameter + 2 * pinion_outer_face * sin(pinion_pitch_angle)
    source: iso_23509
