format: 1

examples:
  - name: ISO 23509 example F.2, a spiral bevel pair
    source: iso_23509
    given: {bevel_type: spiral, pinion_teeth: 14, gear_teeth: 39, gear_pitch_diameter: 176.893 mm, face_width: 25.4 mm,
            spiral_angle: 35 deg, pressure_angle: 20 deg, cutter_radius: 114.3 mm}
    expect:
      pinion_pitch_angle: 19.747 deg ± 0.001
      gear_pitch_angle: 70.253 deg ± 0.001
      outer_cone_distance: 93.973 mm ± 0.001
      mean_cone_distance: 81.273 mm ± 0.001
      pinion_mean_diameter: 54.918 mm ± 0.001
      gear_mean_diameter: 152.987 mm ± 0.001
      mean_normal_module: 3.213 mm ± 0.001
      gear_addendum_share: 0.24737 ± 0.00001
      pinion_mean_addendum: 4.836 mm ± 0.002
      gear_mean_addendum: 1.591 mm ± 0.002
      pinion_mean_dedendum: 2.394 mm ± 0.002
      gear_mean_dedendum: 5.639 mm ± 0.002
      pinion_face_angle: 26.240 deg ± 0.002
      gear_face_angle: 72.387 deg ± 0.002
      pinion_root_angle: 17.613 deg ± 0.002
      gear_root_angle: 63.760 deg ± 0.002
      pinion_tip_diameter: 75.324 mm ± 0.003
      gear_tip_diameter: 178.288 mm ± 0.003
  - name: ISO 23509 example F.3, a hypoid pair
    source: iso_23509
    given: {bevel_type: hypoid, pinion_teeth: 13, gear_teeth: 42, gear_pitch_diameter: 170 mm, offset: 15 mm, face_width: 30 mm,
            spiral_angle: 50 deg, pressure_angle: 20 deg, cutter_radius: 63.5 mm, gear_addendum_share: 0.35, depth_taper: 5 deg,
            gear_addendum_angle: 1 deg}
    expect:
      pinion_pitch_angle: 21.288 deg ± 0.002
      gear_pitch_angle: 68.324 deg ± 0.002
      pinion_mean_cone_distance: 73.519 mm ± 0.005
      mean_cone_distance: 76.337 mm ± 0.003
      pinion_mean_diameter: 53.383 mm ± 0.003
      gear_mean_diameter: 141.877 mm ± 0.001
      gear_spiral_angle: 38.609 deg ± 0.003
      mean_normal_module: 2.640 mm ± 0.001
      pressure_angle_drive: 17.747 deg ± 0.002
      pressure_angle_coast: 22.253 deg ± 0.002
      pinion_mean_addendum: 3.432 mm ± 0.001
      gear_mean_dedendum: 4.092 mm ± 0.001
      gear_face_angle: 69.323 deg ± 0.002
      gear_root_angle: 64.324 deg ± 0.002
      gear_tip_diameter: 171.560 mm ± 0.002
      pinion_face_angle: 25.232 deg ± 0.002
      pinion_root_angle: 20.303 deg ± 0.002
      pinion_face_width: 31.910 mm ± 0.002
      pinion_tip_diameter: 73.528 mm ± 0.003
  - name: Gleason's 21 and 25 teeth at 142 degrees
    source: bevel_testing
    given: {bevel_type: straight, pinion_teeth: 21, gear_teeth: 25, diametral_pitch: 4, shaft_angle: 142 deg}
    expect:
      pinion_pitch_angle: 56.833 deg ± 0.02
      gear_pitch_angle: 85.167 deg ± 0.02
      backlash_min: 0.006 in ± 0.00001
      backlash_max: 0.008 in ± 0.00001
  - name: A conjugate pair has no motion error, and bears on its edges
    source: bevel_analysis
    like: ISO 23509 example F.2, a spiral bevel pair
    given: {length_crowning: 0 um, profile_crowning: 0 um}
    expect: {transmission_error_drive: "<= 0.001 arcsec", transmission_error_coast: "<= 0.001 arcsec"}
    findings: [edge_contact]
