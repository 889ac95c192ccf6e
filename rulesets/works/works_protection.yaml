format: 1
title: Protection of the face, by ground, spring water and gradient
order: 53
about: >-
  The five types of ground of section 8.1.3. A gradient is horizontal to 1 vertical, so "< 1" is
  steeper than 45°. Plants come first wherever they can hold. Table 8-3 is scrambled in our copy of the manual, so its text is followed.
basis: published

inputs:
  ground: word
  spring_water: word
  gradient: number
  slope_height_m: m
  on_fill: word
  river_scour: word
  site_failure: word
  wall_height_m: m
  foundation: word
  no_wall_stands: word
  small_earth_pressure: word
  light_wall_room: word
  talus: word
outputs:
  face_above_wall_m: {label: Height of face left above the wall, unit: m}
  protection_applies: {label: The face needs protection, type: yes_no}
  masonry_suits: {label: Masonry could hold the whole face, type: yes_no}
  planting: {label: The face is planted, type: yes_no}
  face_main:
    label: Protection
    role: main
    type: words
    words: [mat_gabion, cast_in_place_crib, gabion, stone_masonry_wall, recutting,
      concrete_block_crib, rock_bolt, sprayed_concrete_crib, anchor_wire_net, concrete_spraying]
  face_alongside:
    label: Protection, alongside
    role: alongside
    type: words
    words: [stone_pitching, wicker, sprayed_concrete_crib, seed_mud_spraying, anchor_wire_net]
  face_alternative:
    label: Protection, alternative
    role: alternative
    type: words
    words: [cast_in_place_crib, sprayed_concrete_crib, mat_gabion, concrete_block_crib, recutting,
      stone_masonry_wall, gabion_wall, gabion, stone_pitching, block_pitching, wicker, pc_anchor,
      concrete_pitching, anchor_wire_net, supported_wall, concrete_spraying, rock_bolt]
  bolts_alongside:
    label: Bolts in weak rock, alongside
    role: alongside
    type: words
    words: [rock_bolt]

steps:
  above_wall:
    kind: formula
    output: face_above_wall_m
    formula: slope_height_m - wall_height_m
    citation: hazardrules default
    basis: assumed
    because: The wall is taken to stand at the toe.
  applies:
    kind: table
    hit: first
    overrides: yes
    output: protection_applies
    citation: Road-disaster manual, Table 8-1 and 11.2 (2)
    rules:
      by_ground_alone: {when: {site_failure: blank}, then: yes, citation: "Road-disaster manual, 8.1.3", because: "The manual chooses protection by the ground, so a blank failure type does not matter."}
      for_a_specialist: {when: {site_failure: [landslide, debris_flow]}, then: no, basis: assumed}
      fall: {when: {site_failure: fall}, then: yes, citation: "Road-disaster manual, 12.3 (2)"}
      open_face: {when: {face_above_wall_m: [">= 1", blank]}, then: yes, basis: assumed}
      no_wall: {when: {no_wall_stands: yes}, then: yes, because: No wall covers the face.}
      behind_the_wall:
        when: any
        then: no
        basis: assumed
        because: The wall covers the face to within 1 m of the top, and the rest is trimmed with its fill.
  masonry:
    kind: table
    hit: first
    overrides: yes
    output: masonry_suits
    citation: Road-disaster manual, 9.4.1 and 8.1.3 (2) type 1 (b)
    rules:
      wall_given: {when: {wall_height_m: given}, then: no, because: "A wall height is given, so masonry is considered among the retaining walls.", basis: assumed}
      low_and_firm:
        when: {slope_height_m: "< 5", foundation: [strong, firm], small_earth_pressure: yes, light_wall_room: not none}
        then: yes
      high_or_poor: {when: any, then: no}
  face:
    kind: table
    hit: first
    overrides: yes
    output: [planting, face_main, face_alongside, face_alternative]
    rules:
      not_needed:
        when: {protection_applies: no}
        then:
          planting: no
        citation: Road-disaster manual, Table 8-1
        basis: assumed
        because: Face protection is not the answer here.
      talus_fall:
        when: {talus: loose, site_failure: fall}
        then:
          planting: no
        citation: hazardrules default
        basis: assumed
        because: Nothing roots in boulders, and no cover stays on them, so what rolls down is caught at the toe.
      talus_cut:
        when: {talus: loose, spring_water: [none, little]}
        then:
          planting: no
          face_alternative: [concrete_pitching]
        citation: Road-disaster manual, 8.4.2
        basis: assumed
        because: Nothing roots in boulders. A slab can hold a cut in loose talus, if catchment is not enough.
      weak_wet_steep_low:
        when: {ground: collapsible_soil, spring_water: extensive, gradient: "< 1", slope_height_m: "< 5"}
        then:
          planting: no
          face_main: [recutting, mat_gabion]
          face_alternative: [cast_in_place_crib, sprayed_concrete_crib]
        citation: Road-disaster manual, 8.1.3 (2) type 1 (a) and 10.2 (4)
        basis: assumed
        because: >-
          Wet, weak soil steeper than 1:1 needs a draining measure that takes some earth pressure, and
          a cut in it is flattened too. We keep stacked gabions under 5 m.
      weak_wet_steep:
        when: {ground: collapsible_soil, spring_water: extensive, gradient: "< 1"}
        then:
          planting: no
          face_main: [recutting, cast_in_place_crib]
          face_alternative: [mat_gabion, sprayed_concrete_crib]
        citation: Road-disaster manual, 8.1.3 (2) type 1 (a) and 10.2 (4)
        because: >-
          Wet, weak soil steeper than 1:1 needs a draining measure that takes some earth pressure, and
          a cut in it is flattened too.
      weak_wet_gentle:
        when: {ground: collapsible_soil, spring_water: extensive}
        then:
          planting: no
          face_main: [gabion]
          face_alternative: [concrete_block_crib]
        citation: Road-disaster manual, 8.1.3 (2) type 1 (a)
        because: Gabions, or a crib filled with gravel, keep springs from washing the soil out.
      weak_steep_low:
        when: {ground: collapsible_soil, gradient: "< 1", masonry_suits: yes}
        then:
          planting: no
          face_main: [stone_masonry_wall]
          face_alternative: [recutting, cast_in_place_crib, sprayed_concrete_crib]
        citation: Road-disaster manual, 8.1.3 (2) type 1 (b) and 9.4.1
        because: >-
          Weak soil steeper than 1:1 is held by masonry, where the face is under 5 m and the
          foundation is known to be stable.
      weak_steep:
        when: {ground: collapsible_soil, gradient: "< 1"}
        then:
          planting: no
          face_main: [recutting]
          face_alternative: [cast_in_place_crib, stone_masonry_wall, sprayed_concrete_crib]
        citation: Road-disaster manual, 8.1.3 (2) type 1 (b) and 10.2 (4)
        because: >-
          Weak soil steeper than 1:1 is cut back or held by a crib. Masonry serves only if the
          foundation proves stable.
      steep_wet_fill:
        when: {on_fill: yes, gradient: "< 0.8", spring_water: extensive}
        then:
          planting: no
          face_main: [cast_in_place_crib]
          face_alternative: [gabion_wall]
        citation: Road-disaster manual, 11.2 (3) and (5)
        basis: assumed
        because: A steep, wet fill needs an anchored crib, or a gabion wall if it is low.
      steep_low_fill:
        when: {on_fill: yes, gradient: "< 0.8", masonry_suits: yes}
        then:
          planting: no
          face_main: [stone_masonry_wall]
          face_alternative: [cast_in_place_crib]
        citation: Road-disaster manual, 11.2 (5) and 9.4.1
        basis: assumed
        because: >-
          Plants cannot hold a fill steeper than 0.8:1, and under 5 m masonry is the cheapest
          answer.
      steep_fill:
        when: {on_fill: yes, gradient: "< 0.8"}
        then:
          planting: no
          face_main: [cast_in_place_crib]
          face_alternative: [stone_masonry_wall]
        citation: Road-disaster manual, 11.2 (3) and (5)
        basis: assumed
        because: Plants cannot hold a fill steeper than 0.8:1; an anchored crib can.
      cribbed_wet_fill:
        when: {on_fill: yes, spring_water: extensive, no_wall_stands: yes}
        then:
          planting: no
          face_main: [cast_in_place_crib]
        citation: Road-disaster manual, 10.2 (3) and 11.2 (3)
        basis: assumed
        because: The anchored crib that stands in for the wall is filled with stone, so that it drains.
      cribbed_scoured_fill:
        when: {on_fill: yes, river_scour: yes, no_wall_stands: yes}
        then:
          planting: no
          face_main: [cast_in_place_crib]
        citation: Road-disaster manual, 11.2 (3) and Table 11-1
        basis: assumed
        because: The anchored crib that stands in for the wall is filled with stone against the river.
      wet_fill:
        when: {on_fill: yes, spring_water: extensive}
        then:
          planting: no
          face_main: [concrete_block_crib]
          face_alternative: [gabion, stone_pitching]
        citation: Road-disaster manual, 8.1.3 (2) type 2 (b), 8.5.1 and 8.6.2
        basis: assumed
        because: >-
          Seepage washes a fill out from under its plants, so the face needs a draining cover.
      scoured_fill:
        when: {on_fill: yes, river_scour: yes, gradient: ">= 1.5", slope_height_m: "< 5"}
        then:
          planting: yes
          face_alongside: [stone_pitching]
          face_alternative: [concrete_block_crib]
        citation: Road-disaster manual, 8.4.1 (3), 11.2 (3) and Table 11-1
        because: A fill beside a river is pitched against scour, and planted above the floods.
      large_scoured_fill:
        when: {on_fill: yes, river_scour: yes, gradient: ">= 1"}
        then:
          planting: yes
          face_main: [concrete_block_crib]
          face_alternative: [block_pitching]
        citation: Road-disaster manual, 8.4.1 (3), 8.5.1 and Table 11-1
        basis: assumed
        because: >-
          A fill beside a river that is too high or steep for stone pitching is faced with a crib,
          and planted above the floods.
      steep_scoured_fill:
        when: {on_fill: yes, river_scour: yes, gradient: "[0.8..1)"}
        then:
          planting: no
          face_main: [concrete_block_crib]
          face_alternative: [stone_masonry_wall]
        citation: Road-disaster manual, 11.2 (3) and Table 11-1
        basis: reconstructed
        because: >-
          A fill beside a river that is too steep to pitch is faced with a crib or a masonry
          revetment.
      steep_talus:
        when: {talus: oversteepened, spring_water: [none, little], gradient: ">= 0.8"}
        then:
          planting: no
          face_main: [anchor_wire_net]
          face_alternative: [sprayed_concrete_crib]
        citation: Road-disaster manual, 8.1.3 (2) type 4
        basis: assumed
        because: Nothing roots in boulders, so a face that has been cut in talus is held by mesh.
      weak_gentle:
        when: {ground: collapsible_soil}
        then:
          planting: yes
          face_alternative: [concrete_block_crib, block_pitching]
        citation: Road-disaster manual, 8.1.3 (2) type 1 (b)
        because: Plants are normally enough; use this if surface water still carries soil off.
      high_sandy_fill:
        when: {on_fill: yes, ground: sandy_soil, slope_height_m: ">= 10"}
        then:
          planting: yes
          face_alongside: [wicker]
          face_alternative: [concrete_block_crib]
        citation: Road-disaster manual, 8.1.3 (2) type 2 (b)
        basis: assumed
        because: >-
          The toe of a high sandy fill, which we take as 10 m or more, can scour before plants grow.
      fill:
        when: {on_fill: yes}
        then:
          planting: yes
          face_alternative: [concrete_block_crib, stone_pitching]
        citation: Road-disaster manual, 11.2 (2) and (3) and 8.5.1
        because: Plants are normally enough; use this where they fail.
      sand_wet_steep:
        when: {ground: sandy_soil, spring_water: extensive, gradient: "< 0.8"}
        then:
          planting: no
          face_main: [recutting, sprayed_concrete_crib]
          face_alternative: [cast_in_place_crib]
        citation: Road-disaster manual, 8.1.3 (2) type 2 (a), 10.2 (3) and (4)
        because: Steep sand is cut back, and a crib filled with cobbles keeps springs from washing it out.
      sand_steep:
        when: {ground: sandy_soil, gradient: "< 0.8"}
        then:
          planting: no
          face_main: [recutting]
          face_alternative: [sprayed_concrete_crib, cast_in_place_crib]
        citation: Road-disaster manual, 10.2 (3) and (4)
        because: Plants cannot hold sand steeper than 0.8:1, so it is cut back or held by a crib.
      sand_wet:
        when: {ground: sandy_soil, spring_water: extensive}
        then:
          planting: no
          face_main: [gabion]
          face_alternative: [concrete_block_crib, wicker, stone_pitching]
        citation: Road-disaster manual, 8.1.3 (2) type 2 (a) and 8.2.3 (2)
        because: >-
          Springs carry sand out from under plants, so the face needs a stone cover that drains.
      sand:
        when: {ground: sandy_soil}
        then:
          planting: yes
          face_alternative: [concrete_block_crib, wicker]
        citation: Road-disaster manual, 8.1.3 (2) type 2 (a)
        because: Plants are normally enough; use this as an aid if the sand still runs.
      jointed_hard_rock_fall:
        when: {ground: hard_rock, site_failure: fall}
        then:
          planting: no
        citation: Road-disaster manual, 12.3 (5)
        because: Hard rock does not erode, so its falls are fixed or caught.
      hard_rock_gentle:
        when: {ground: hard_rock, gradient: ">= 1"}
        then:
          planting: no
          face_main: [rock_bolt]
          face_alternative: [pc_anchor, sprayed_concrete_crib, concrete_pitching]
        citation: Road-disaster manual, 8.1.3 (2) type 4 and 8.6.3
        basis: assumed
        because: A cut in hard rock is taken to fail along cracks, so it is tied back.
      hard_rock:
        when: {ground: hard_rock}
        then:
          planting: no
          face_main: [rock_bolt]
          face_alongside: [sprayed_concrete_crib]
          face_alternative: [pc_anchor, concrete_pitching]
        citation: Road-disaster manual, 8.1.3 (2) type 4 and 8.6.3
        basis: assumed
        because: >-
          A cut in hard rock is taken to fail along cracks, so it is tied back, with a crib to
          spread the load on a steep face.
      wet_and_gentle_soil:
        when: {ground: [hard_soil, gravelly_sediment], spring_water: extensive, gradient: ">= 0.8"}
        then:
          planting: no
          face_main: [concrete_block_crib]
          face_alternative: [gabion, stone_pitching, sprayed_concrete_crib, cast_in_place_crib]
        citation: Road-disaster manual, 8.5.1 and 10.2 (3)
        because: >-
          Plants cannot hold a face with extensive springs; a crib filled with cobbles drains it.
      wet:
        when: {spring_water: extensive}
        then:
          planting: no
          face_main: [sprayed_concrete_crib]
          face_alternative: [cast_in_place_crib]
        citation: Road-disaster manual, 8.5.2, 8.5.3 and 10.2 (3)
        because: A wet face can be neither planted nor sealed, so it is drained and held by a crib.
      stony_steep_fall:
        when: {ground: gravelly_sediment, gradient: "[0.5..0.8)", site_failure: fall}
        then:
          planting: no
          face_main: [anchor_wire_net]
          face_alongside: [seed_mud_spraying]
          face_alternative: [sprayed_concrete_crib]
        citation: Road-disaster manual, 8.1.3 (2) type 4
        basis: assumed
        because: >-
          Minor falls from a stony face are held by mesh, with hydroseeded soil beneath it. We
          take 0.5:1 as the steepest that holds the soil.
      stony_steep:
        when: {ground: gravelly_sediment, gradient: "< 0.8"}
        then:
          planting: no
          face_main: [sprayed_concrete_crib]
          face_alternative: [recutting, anchor_wire_net]
        citation: Road-disaster manual, 10.2 (3) and 8.1.3 (2) type 4
        basis: assumed
        because: >-
          Plants cannot hold a stony face steeper than 0.8:1; mesh is enough if only stones come
          down.
      stony:
        when: {ground: gravelly_sediment}
        then:
          planting: yes
          face_alongside: [anchor_wire_net]
        citation: Road-disaster manual, 8.1.3 (2) type 4
        because: Mesh holds loose stones while the seed takes.
      weathering_gentle:
        when: {ground: quick_weathering_rock, gradient: ">= 1"}
        then:
          planting: yes
          face_alternative: [concrete_block_crib]
        citation: Road-disaster manual, 8.1.3 (2) type 5 (a)
        basis: assumed
        because: >-
          A gentle face, which we take as 1:1 or flatter, stands as it weathers; use a filled crib
          where turf will not take.
      weathering_steep:
        when: {ground: quick_weathering_rock}
        then:
          planting: no
          face_main: [concrete_spraying]
          face_alternative: [concrete_block_crib, sprayed_concrete_crib, supported_wall]
        citation: Road-disaster manual, 8.1.3 (2) type 5 (b)
        basis: assumed
        because: >-
          A steep face of rock that weathers quickly is sealed against water, once its springs are
          drained.
      hard_ground_gentle:
        when: {gradient: ">= 0.8"}
        then:
          planting: yes
          face_alternative: [concrete_spraying]
        citation: Road-disaster manual, 8.1.3 (2) type 3 and 8.3
        because: Plants come first; use this where they will not take.
      soft_rock_steep:
        when: {ground: soft_rock}
        then:
          planting: no
          face_main: [concrete_spraying]
          face_alternative: [sprayed_concrete_crib, concrete_pitching, rock_bolt]
        citation: Road-disaster manual, 8.1.3 (2) type 4 and 10.2 (3)
        because: >-
          Fissured soft rock too steep for plants is sealed; a crib, slab or bolts hold larger
          blocks.
      hard_soil_steep:
        when: {ground: hard_soil}
        then:
          planting: no
          face_main: [concrete_spraying]
          face_alternative: [sprayed_concrete_crib, recutting]
        citation: Road-disaster manual, 8.3 and 10.2 (3)
        because: >-
          Plants cannot hold a face steeper than 0.8:1, and shotcrete is the cheapest structure.
  bolts:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: bolts_alongside
    rules:
      steep_weak_rock:
        when: {site_failure: cut_slope, protection_applies: yes, on_fill: no, ground: [soft_rock, quick_weathering_rock], gradient: "< 1"}
        then: [rock_bolt]
        citation: Road-disaster manual, 8.1.3 (2) type 4, 8.6.3 and Table 10-1
        basis: assumed
        because: >-
          A cover holds no blocks, so weak rock cut steeper than 1:1 is tied back as hard rock is.

tests:
  - {given: {protection_applies: no}, expect: {face_main: [], planting: no}}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: collapsible_soil, spring_water: extensive, gradient: 0.99, slope_height_m: 4.9}
    expect: {face_main: [recutting, mat_gabion]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: collapsible_soil, spring_water: extensive, gradient: 0.99, slope_height_m: 5}
    expect: {face_main: [recutting, cast_in_place_crib]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: collapsible_soil, spring_water: extensive, gradient: 1}
    expect: {face_main: [gabion], face_alternative: [concrete_block_crib]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: collapsible_soil, spring_water: little, gradient: 0.99, slope_height_m: 4.9, bearing_ground: medium_sand, roadside_space_m: 1}
    expect: {face_main: [stone_masonry_wall], planting: no}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: collapsible_soil, spring_water: little, gradient: 0.99, slope_height_m: 5, bearing_ground: medium_sand}
    expect: {face_main: [recutting]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: collapsible_soil, spring_water: little, gradient: 0.99, slope_height_m: 4}
    expect: {face_main: [recutting]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: collapsible_soil, spring_water: little, gradient: 0.99, slope_height_m: 4, bearing_ground: medium_sand, wall_height_m: 3}
    expect: {face_main: [recutting]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: collapsible_soil, spring_water: little, gradient: 1}
    expect: {planting: yes, face_alternative: [concrete_block_crib, block_pitching]}
  - given: {protection_applies: yes, site_failure: embankment, on_fill: yes, ground: hard_soil, spring_water: none, gradient: 0.79, slope_height_m: 4}
    expect: {face_main: [stone_masonry_wall]}
  - given: {protection_applies: yes, site_failure: embankment, on_fill: yes, ground: hard_soil, spring_water: extensive, gradient: 0.79, no_wall_stands: no}
    expect: {face_main: [cast_in_place_crib], face_alternative: [gabion_wall]}
  - given: {protection_applies: yes, site_failure: embankment, on_fill: yes, ground: hard_soil, spring_water: none, gradient: 0.8, river_scour: yes, no_wall_stands: no}
    expect: {face_main: [concrete_block_crib]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: hard_rock, spring_water: none, gradient: 1}
    expect: {face_main: [rock_bolt], face_alongside: []}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: hard_rock, spring_water: none, gradient: 0.99}
    expect: {face_alongside: [sprayed_concrete_crib]}
  - given: {protection_applies: yes, site_failure: embankment, on_fill: yes, ground: hard_soil, spring_water: none, gradient: 0.79, wall_height_m: 3}
    expect: {face_main: [cast_in_place_crib]}
  - given: {protection_applies: yes, site_failure: embankment, on_fill: yes, ground: hard_soil, spring_water: none, gradient: 0.8, river_scour: no}
    expect: {planting: yes, face_main: []}
  - given: {protection_applies: yes, site_failure: embankment, on_fill: yes, ground: sandy_soil, spring_water: extensive, gradient: 1.5, no_wall_stands: no}
    expect: {face_main: [concrete_block_crib], planting: no}
  - given: {protection_applies: yes, site_failure: embankment, on_fill: yes, ground: hard_soil, spring_water: none, gradient: 1.5, slope_height_m: 4.9, river_scour: yes, no_wall_stands: no}
    expect: {face_alongside: [stone_pitching]}
  - given: {protection_applies: yes, site_failure: embankment, on_fill: yes, ground: hard_soil, spring_water: none, gradient: 0.99, river_scour: yes, no_wall_stands: no}
    expect: {face_alongside: []}
  - given: {protection_applies: yes, site_failure: embankment, on_fill: yes, ground: sandy_soil, spring_water: none, gradient: 1.5, river_scour: no, slope_height_m: 10}
    expect: {planting: yes, face_alongside: [wicker]}
  - given: {protection_applies: yes, site_failure: embankment, on_fill: yes, ground: sandy_soil, spring_water: none, gradient: 1.5, river_scour: no, slope_height_m: 9.9}
    expect: {planting: yes, face_alongside: []}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: sandy_soil, spring_water: none, gradient: 0.79}
    expect: {face_main: [recutting], planting: no}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: sandy_soil, spring_water: extensive, gradient: 0.8}
    expect: {face_main: [gabion]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: sandy_soil, spring_water: little, gradient: 0.8}
    expect: {planting: yes, face_alternative: [concrete_block_crib, wicker]}
  - given: {protection_applies: yes, site_failure: fall, on_fill: no, ground: hard_rock, spring_water: none, gradient: 0.3}
    expect: {face_main: [], planting: no}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: hard_rock, spring_water: none, gradient: 0.3}
    expect: {face_main: [rock_bolt]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: hard_soil, spring_water: extensive, gradient: 0.8}
    expect: {face_main: [concrete_block_crib]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: hard_soil, spring_water: extensive, gradient: 0.79}
    expect: {face_main: [sprayed_concrete_crib]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: quick_weathering_rock, spring_water: extensive, gradient: 0.5}
    expect: {face_main: [sprayed_concrete_crib]}
  - given: {protection_applies: yes, site_failure: fall, on_fill: no, ground: gravelly_sediment, spring_water: none, gradient: 0.79}
    expect: {face_main: [anchor_wire_net], face_alongside: [seed_mud_spraying]}
  - given: {protection_applies: yes, site_failure: fall, on_fill: no, ground: gravelly_sediment, spring_water: none, gradient: 0.5}
    expect: {face_main: [anchor_wire_net]}
  - given: {protection_applies: yes, site_failure: fall, on_fill: no, ground: gravelly_sediment, spring_water: none, gradient: 0.49}
    expect: {face_main: [sprayed_concrete_crib]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: gravelly_sediment, spring_water: none, gradient: 0.79}
    expect: {face_main: [sprayed_concrete_crib]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: gravelly_sediment, spring_water: none, gradient: 0.8}
    expect: {planting: yes, face_alongside: [anchor_wire_net]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: quick_weathering_rock, spring_water: none, gradient: 1}
    expect: {planting: yes}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: quick_weathering_rock, spring_water: little, gradient: 0.99}
    expect: {face_main: [concrete_spraying], planting: no}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: hard_soil, spring_water: none, gradient: 0.8}
    expect: {planting: yes}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: soft_rock, spring_water: none, gradient: 0.8}
    expect: {planting: yes}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: soft_rock, spring_water: none, gradient: 0.79}
    expect: {face_main: [concrete_spraying]}
  - given: {protection_applies: yes, site_failure: cut_slope, on_fill: no, ground: hard_soil, spring_water: none, gradient: 0.79}
    expect: {face_main: [concrete_spraying]}
  - {given: {site_failure: landslide}, expect: {protection_applies: no}}
  - {given: {site_failure: embankment, slope_height_m: 5, wall_height_m: 4}, expect: {protection_applies: yes}}
  - {given: {site_failure: embankment, slope_height_m: 4.9, wall_height_m: 4, no_wall_stands: no}, expect: {protection_applies: no}}
  - given: {site_failure: fall, wall_height_m: 6, slope_height_m: 6}
    expect: {protection_applies: yes}
  - given: {site_failure: embankment, wall_height_m: 6, slope_height_m: 6, no_wall_stands: no}
    expect: {protection_applies: no}
  - {given: {site_failure: embankment, slope_height_m: 6}, expect: {protection_applies: yes}}
  - {given: {site_failure: blank}, expect: {protection_applies: yes}}
  - {given: {site_failure: cut_slope, face_above_wall_m: 0.99, no_wall_stands: no}, expect: {protection_applies: no}}
  - given: {protection_applies: yes, on_fill: no, ground: collapsible_soil, spring_water: none, gradient: 1, masonry_suits: yes}
    expect: {planting: yes, face_main: []}
  - given: {protection_applies: yes, on_fill: yes, ground: sandy_soil, spring_water: extensive, gradient: 0.8, no_wall_stands: no}
    expect: {face_main: [concrete_block_crib]}
  - given: {protection_applies: yes, on_fill: yes, ground: sandy_soil, spring_water: none, river_scour: yes, gradient: 0.99, no_wall_stands: no}
    expect: {face_main: [concrete_block_crib]}
  - given: {protection_applies: yes, on_fill: no, ground: gravelly_sediment, spring_water: none, site_failure: fall, gradient: 0.8}
    expect: {planting: yes, face_main: []}
  - {given: {site_failure: cut_slope, face_above_wall_m: 0, no_wall_stands: yes}, expect: {protection_applies: yes}}
  - given: {protection_applies: yes, on_fill: yes, ground: hard_soil, spring_water: none, river_scour: yes, gradient: 1, slope_height_m: 20, no_wall_stands: no}
    expect: {face_main: [concrete_block_crib], face_alongside: [], planting: yes}
  - given: {protection_applies: yes, on_fill: no, ground: sandy_soil, spring_water: extensive, gradient: 0.79}
    expect: {face_main: [recutting, sprayed_concrete_crib]}
  - {given: {site_failure: cut_slope, on_fill: no, ground: soft_rock, gradient: 0.99}, expect: {bolts_alongside: [rock_bolt]}}
  - {given: {site_failure: cut_slope, on_fill: no, ground: soft_rock, gradient: 1}, expect: {bolts_alongside: []}}
  - given: {protection_applies: yes, on_fill: yes, ground: hard_soil, spring_water: extensive, gradient: 1, no_wall_stands: yes}
    expect: {face_main: [cast_in_place_crib]}
  - given: {protection_applies: yes, on_fill: yes, ground: hard_soil, spring_water: none, river_scour: yes, gradient: 1, no_wall_stands: yes}
    expect: {face_main: [cast_in_place_crib]}
  - given: {protection_applies: yes, site_failure: fall, talus: loose}
    expect: {planting: no, face_main: [], face_alongside: []}
  - given: {protection_applies: yes, site_failure: cut_slope, talus: loose, spring_water: little}
    expect: {planting: no, face_main: [], face_alternative: [concrete_pitching]}
  - given: {protection_applies: yes, on_fill: no, ground: gravelly_sediment, talus: oversteepened, spring_water: none, gradient: 0.8}
    expect: {planting: no, face_main: [anchor_wire_net]}
