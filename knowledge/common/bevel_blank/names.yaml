format: 1

# A bevel or hypoid blank and its two flanks. List this set after bevel_mounting, which it builds on. Its rules hold only
# with gear_data, so that a topic can do without them.
sources:
  bevel_analysis:
    cite: >
      H. Stadtfeld, "Tribology Aspects in Angular Transmission Systems, Part I: General Explanations on Theoretical
      Bevel Gear Analysis", Gear Technology
    basis: published
  iso_23509:
    cite: ISO 23509:2016, bevel and hypoid gear geometry; the formulas reproduce its examples F.2 and F.3
    basis: secondhand
  contact_model:
    cite: Gear Advisor's contact model, a conjugate pair with crowning; not checked against measured gears
    basis: derived

names:
  gear_data: {label: work from the gear's data, type: flag, help: "It is on when both tooth counts and the size are given."}
  is_hobbed: {label: face-hobbed, type: flag}
  blank_exists: {type: flag}
  cutter_fits: {type: flag}
  face_width: {label: gear's face width, unit: mm, min: 0.5, max: 2000, help: "The length of the gear's teeth from toe to heel, measured straight toward the cone's apex."}
  <member>_pitch_diameter: {label: <member> outer pitch diameter, unit: mm, above: 0}
  <member>_mean_diameter: {unit: mm, above: 0}
  outer_cone_distance: {unit: mm, above: 0, help: From the gear's pitch apex to the heel.}
  mean_cone_distance: {unit: mm, above: 0, help: From the gear's pitch apex to the middle of its teeth.}
  pinion_mean_cone_distance: {unit: mm, above: 0}
  mean_normal_module: {unit: mm, display: [mm], above: 0}
  gear_spiral_angle: {label: gear's mean spiral angle, unit: deg, min: -60, max: 60}
  hypoid_cones: {type: data}
  limit_pressure_angle: {unit: deg, min: -30, max: 30, help: By how much a hypoid's offset leans both flanks.}
  pressure_angle_<side>: {label: "pressure angle, <side>", unit: deg, min: 5, max: 40}
  blade_groups: {type: integer, min: 1, max: 40, help: The number of starts of a face-hobbing cutter head.}
  lengthwise_radius: {label: lengthwise radius of the tooth, unit: mm, above: 0}
  toe_spiral_sine: {label: sine of the spiral angle at the toe}
  heel_spiral_sine: {label: sine of the spiral angle at the heel}
  mean_working_depth: {unit: mm, above: 0}
  gear_addendum_share: {label: gear's share of the working depth, min: 0.05, max: 0.7, help: The gear's mean addendum over the working depth. Equal addenda are 0.5.}
  <member>_mean_addendum: {unit: mm, above: 0}
  <member>_mean_dedendum: {unit: mm, above: 0}
  standard_depth_taper: {unit: deg, min: 0}
  depth_taper: {label: sum of the dedendum angles, unit: deg, min: 0, max: 40, help: Teeth of even depth have 0.}
  <member>_addendum_angle: {unit: deg, min: -5, max: 30}
  gear_generated: {label: gear is generated, type: flag, help: A generated gear is rolled as it is cut. Many axle ring gears are only plunged (Formate).}
  left_handed: {label: the pinion is taken as left-hand, type: flag}
  bevel_pair: {type: data}
  flank_<side>: {type: data, label: "working flank, <side>"}
  marking_film: {unit: mm, display: [um, thou], min: 0.001, max: 0.05, help: The thickness of the marking compound.}
  least_edge_gap: {label: least gap wanted at an edge, unit: mm, display: [um, thou], min: 0}
  length_crowning: {unit: mm, display: [um, thou], min: 0, max: 2, help: "The relief at the toe and at the heel, of both members together."}
  profile_crowning: {unit: mm, display: [um, thou], min: 0, max: 2, help: "The relief at the top and at the root of the working flank, of both members together."}
  flank_twist:
    unit: mm
    display: [um, thou]
    min: -2
    max: 2
    help: The relief at two opposite corners of the flank; the other two rise by as much. Positive gives bias in.
