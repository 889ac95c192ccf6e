format: 1
title: Catchment and sheds
order: 55
about: >-
  By the room at the roadside and the energy of the rock. A shed comes last: it leads only as the
  catalogue's last stand-in.
basis: assumed

inputs:
  site_failure: word
  roadside_space_m: m
  room: word
  possible_barrier_class: word
  rated_ditch: word
  ditch_against_rating: word
  within_ditch_capacity: word
  reaching_road_pct: pct
  ground: word
  fence_height_m: m
  gradient: number
  design_jump_m: m
  demand_energy_kj: kj
  wall_takes_the_ditch: word
  catch_as_well: word
  rock_falls: word
outputs:
  ditch_holds: {label: The existing ditch is enough, type: yes_no}
  catch_main:
    label: Catchment
    role: main
    type: words
    words: [rock_shed, catch_ditch, catch_wire_net, catch_wall, catch_fence, anchor_wire_net,
      sprayed_concrete_crib]
  catch_alongside:
    label: Catchment, alongside
    role: alongside
    type: words
    words: [catch_ditch, catch_fence]
  catch_alternative:
    label: Catchment, alternative
    role: alternative
    type: words
    words: [catch_ditch, catch_wall, catch_fence, rock_shed, catch_wire_net, anchor_wire_net,
      sprayed_concrete_crib]

steps:
  existing_ditch:
    kind: table
    hit: first
    overrides: yes
    output: ditch_holds
    citation: Hoek (2007), Analysis of rockfall hazards, "Ditch Effectiveness"
    rules:
      not_shown_to: {when: {rated_ditch: [moderate, limited, none, unrated]}, then: no}
      jumped:
        when: {design_jump_m: "> 5"}
        then: no
        because: The ditch is rated good, but rock jumps more than 5 m, and may clear it.
      built_over:
        when: {wall_takes_the_ditch: yes}
        then: no
        because: The ditch is rated good, but the retaining wall would stand in it.
      good:
        when:
          within_ditch_capacity: yes
          ditch_against_rating: not_contradicted
          reaching_road_pct: ["<= 10", blank]
        then: yes
        because: Hoek's good ditch retains nearly all that falls. We assume that it then needs no other catchment.
      doubtful:
        when: any
        then: no
        because: >-
          The ditch is rated good, but that is not relied on: the fall is beyond a ditch's capacity,
          the measured ditch is too small for its rating, or over 10% of simulated rocks pass it.
  catch:
    kind: table
    hit: first
    overrides: yes
    output: [catch_main, catch_alongside, catch_alternative]
    rules:
      wide_below_cut:
        when: {site_failure: cut_slope, catch_as_well: no, roadside_space_m: given, room: for_ditch}
        then:
          catch_alternative: [catch_ditch, catch_wall]
        citation: Road-disaster manual, 10.2 (6)
        because: >-
          There is room to let small failures collect at the toe, if holding the face proves too difficult or too costly.
      not_a_fall:
        when: {site_failure: [cut_slope, embankment, landslide, debris_flow], catch_as_well: no}
        then: {}
        citation: Road-disaster manual, Table 8-1
        because: Catchment is for falls, and for cuts that shed stones or have a wide roadside.
      loose_soil_no_room:
        when: {catch_as_well: yes, ground: [collapsible_soil, sandy_soil], room: none, ditch_holds: no}
        then:
          catch_main: [sprayed_concrete_crib]
        citation: Road-disaster manual, 12.3 (2)
        because: There is no room to catch what falls, and loose soil holds no mesh, so a crib holds the face.
      stones_wide:
        when: {site_failure: cut_slope, rock_falls: no, room: for_ditch, ditch_holds: no}
        then:
          catch_main: [catch_ditch]
          catch_alternative: [catch_fence]
        citation: Road-disaster manual, 10.2 (6) and 12.5.1
        because: No cover stops what this cut sheds, and there is room for a ditch.
      stones_no_room:
        when: {site_failure: cut_slope, rock_falls: no, room: none, ditch_holds: no}
        then:
          catch_main: [catch_wire_net]
          catch_alternative: [anchor_wire_net]
        citation: Road-disaster manual, 12.5.4
        because: No cover stops what this cut sheds, and there is no room at the toe.
      stones_narrow:
        when: {site_failure: cut_slope, rock_falls: no, ditch_holds: no}
        then:
          catch_main: [catch_fence]
          catch_alternative: [catch_wire_net, sprayed_concrete_crib]
        citation: Road-disaster manual, 12.5.3
        because: No cover stops what this cut sheds, and the roadside is too narrow for a ditch.
      no_room_huge:
        when: {room: [none, for_fence, for_wall], possible_barrier_class: beyond_fences, ditch_holds: no}
        then:
          catch_alternative: [rock_shed]
        citation: Road-disaster manual, 12.3 (6) and 12.6
        because: >-
          No fence can stop this rock and there is no room for a ditch. A shed is the last resort,
          for what scaling and fixing cannot secure.
      erodible_wide_large:
        when: {ground: [collapsible_soil, sandy_soil, hard_soil, quick_weathering_rock], room: for_ditch, possible_barrier_class: high_capacity, ditch_holds: no}
        then:
          catch_main: [catch_ditch]
          catch_alternative: [catch_fence]
        citation: Road-disaster manual, 8.1.3 (2) type 4 and 12.5.1
        because: >-
          Protecting the face will not hold rocks this large, and there is room to catch them.
      erodible_large:
        when: {ground: [collapsible_soil, sandy_soil, hard_soil, quick_weathering_rock], possible_barrier_class: high_capacity, ditch_holds: no}
        then:
          catch_main: [catch_fence]
          catch_alternative: [catch_wall, rock_shed]
        citation: Road-disaster manual, 8.1.3 (2) type 4 and 12.6
        because: >-
          Protecting the face will not hold rocks this large, and there is no room for a ditch. A
          shed is the last resort.
      erodible_wide:
        when: {ground: [collapsible_soil, sandy_soil, hard_soil, quick_weathering_rock], catch_as_well: no, room: for_ditch, possible_barrier_class: [common, high_capacity]}
        then:
          catch_alternative: [catch_ditch, catch_fence]
        citation: Road-disaster manual, 12.3 (2)
        because: >-
          Ground that erodes is better protected than left to fall; catch it only if that cannot be
          done.
      erodible:
        when: {ground: [collapsible_soil, sandy_soil, hard_soil, quick_weathering_rock], catch_as_well: no, possible_barrier_class: [common, high_capacity]}
        then:
          catch_alternative: [catch_fence]
        citation: Road-disaster manual, 12.3 (2)
        because: >-
          Ground that erodes is better protected than left to fall; catch it only if that cannot be
          done.
      already_caught:
        when: {ditch_holds: yes}
        then: {}
        citation: Hoek (2007), Analysis of rockfall hazards, "Ditch Effectiveness"
        because: The existing ditch already holds nearly all that falls.
      wide_huge:
        when: {room: for_ditch, possible_barrier_class: beyond_fences}
        then:
          catch_alternative: [rock_shed]
        citation: Road-disaster manual, 12.5.1 and 12.6
        because: >-
          There is room for a ditch, but neither Ritchie's ditch nor a fence can be trusted with this
          rock. A shed is the last resort, for what scaling and fixing cannot secure.
      wide_small:
        when: {room: for_ditch, demand_energy_kj: "<= 10", design_jump_m: "<= 2"}
        then:
          catch_main: [catch_ditch]
          catch_alternative: [catch_fence, catch_wall, catch_wire_net]
        citation: Hoek (2007), Analysis of rockfall hazards, "Physical restraint of rockfalls"; Road-disaster manual, 12.5.1
        because: There is room for a ditch, and stones of 10 kJ or less need no fence behind it.
      wide:
        when: {room: for_ditch}
        then:
          catch_main: [catch_ditch]
          catch_alongside: [catch_fence]
          catch_alternative: [catch_wall, catch_wire_net]
        citation: Hoek (2007), Analysis of rockfall hazards, "Physical restraint of rockfalls"; Road-disaster manual, 12.5.1
        because: >-
          There is room for a ditch, the most effective catchment and the cheapest, with a fence on
          its road side.
      jumps_the_fence:
        when: {room: [for_fence, for_wall], fence_height_m: "> 5"}
        then:
          catch_main: [catch_wire_net]
          catch_alternative: [anchor_wire_net, catch_wall, rock_shed]
        citation: Road-disaster manual, 12.5.3 and 12.6
        because: >-
          Rocks would jump any fence of a practical height, so they are caught on the face. A shed
          is the last resort.
      shoulder_gentle:
        when: {room: for_wall, gradient: ">= 1"}
        then:
          catch_main: [catch_wall]
          catch_alternative: [catch_fence, catch_wire_net]
        citation: Road-disaster manual, 12.5.2
        because: >-
          Rocks roll off a gentle slope, which we take as 1:1 or flatter, and the shoulder has room
          for a wall and its pocket.
      shoulder:
        when: {room: for_wall}
        then:
          catch_main: [catch_fence]
          catch_alternative: [catch_wall, catch_wire_net]
        citation: Hoek (2007), Analysis of rockfall hazards, "Physical restraint of rockfalls"; Road-disaster manual, 12.5.3
        because: The roadside is too narrow for a ditch, and a fence can take the energy.
      narrow:
        when: {room: for_fence}
        then:
          catch_main: [catch_fence]
          catch_alternative: [catch_wire_net, anchor_wire_net]
        citation: Hoek (2007), Analysis of rockfall hazards, "Physical restraint of rockfalls"; Road-disaster manual, 12.5.3
        because: The roadside has room only for a fence, and a fence can take the energy.
      no_room_small:
        when: {room: none, possible_barrier_class: common}
        then:
          catch_main: [catch_wire_net]
          catch_alternative: [anchor_wire_net]
        citation: Road-disaster manual, 12.5.4 and Table 12-3
        because: With no room at the toe, small rocks are caught on the face.
      no_room:
        when: {room: none}
        then:
          catch_main: [anchor_wire_net]
          catch_alternative: [catch_wire_net, rock_shed]
        citation: Road-disaster manual, 12.5.4, 12.5.5 and 12.6
        because: >-
          With no room at the toe, larger rocks are held before they gather speed. A shed is the
          last resort.

tests:
  - {given: {rated_ditch: good, within_ditch_capacity: yes, reaching_road_pct: 10}, expect: {ditch_holds: yes}}
  - {given: {rated_ditch: good, within_ditch_capacity: yes, reaching_road_pct: 10.1}, expect: {ditch_holds: no}}
  - given: {site_failure: cut_slope, roadside_space_m: 9, room: for_ditch}
    expect: {catch_main: [], catch_alternative: [catch_ditch, catch_wall]}
  - {given: {site_failure: embankment, room: for_ditch}, expect: {catch_alternative: []}}
  - given: {site_failure: fall, ditch_effectiveness: limited, ground: hard_rock, room: for_fence, possible_barrier_class: common, gradient: 0.3, fence_height_m: 5}
    expect: {catch_main: [catch_fence]}
  - given: {site_failure: fall, ditch_effectiveness: limited, ground: hard_rock, room: for_fence, possible_barrier_class: common, gradient: 0.3, fence_height_m: 5.1}
    expect: {catch_main: [catch_wire_net]}
  - given: {site_failure: fall, ditch_effectiveness: limited, ground: quick_weathering_rock, room: for_ditch, possible_barrier_class: high_capacity, gradient: 0.3, fence_height_m: 3}
    expect: {catch_main: [catch_ditch]}
  - given: {site_failure: fall, ditch_effectiveness: good, within_ditch_capacity: no, ground: hard_rock, room: for_ditch, possible_barrier_class: beyond_fences, gradient: 0.3, fence_height_m: 3}
    expect: {catch_main: [], catch_alternative: [rock_shed]}
  - {given: {ditch_score: 3, within_ditch_capacity: yes}, expect: {ditch_holds: yes}}
  - {given: {ditch_effectiveness: good}, expect: {ditch_holds: blank}}
  - given: {site_failure: fall, ditch_effectiveness: limited, ground: sandy_soil, room: for_fence, possible_barrier_class: high_capacity}
    expect: {catch_main: [catch_fence], catch_alternative: [catch_wall, rock_shed]}
  - {given: {ditch_effectiveness: good, ditch_against_rating: smaller}, expect: {ditch_holds: no}}
  - given: {site_failure: fall, ditch_effectiveness: limited, ground: hard_rock, room: for_wall, possible_barrier_class: beyond_fences, gradient: 0.3, fence_height_m: 3}
    expect: {catch_main: [], catch_alternative: [rock_shed]}
  - given: {site_failure: fall, ditch_effectiveness: limited, ground: sandy_soil, room: for_ditch, possible_barrier_class: common, gradient: 0.3, fence_height_m: 3}
    expect: {catch_main: [], catch_alternative: [catch_ditch, catch_fence]}
  - given: {site_failure: fall, ditch_effectiveness: limited, ground: quick_weathering_rock, room: for_fence, possible_barrier_class: common, gradient: 0.3, fence_height_m: 3}
    expect: {catch_main: [], catch_alternative: [catch_fence]}
  - given: {site_failure: fall, ditch_effectiveness: good, within_ditch_capacity: yes, ground: hard_rock, room: for_ditch, possible_barrier_class: common, gradient: 0.3, fence_height_m: 3}
    expect: {catch_main: []}
  - given: {site_failure: fall, ditch_effectiveness: blank, ground: hard_rock, room: for_ditch, possible_barrier_class: common, gradient: 0.3, fence_height_m: 3}
    expect: {catch_main: [catch_ditch]}
  - given: {site_failure: fall, ditch_effectiveness: limited, ground: hard_rock, room: for_ditch, possible_barrier_class: beyond_fences, gradient: 0.3, fence_height_m: 3}
    expect: {catch_main: [], catch_alternative: [rock_shed], catch_alongside: []}
  - given: {site_failure: fall, ditch_effectiveness: limited, ground: hard_rock, room: for_ditch, possible_barrier_class: high_capacity, demand_energy_kj: 101, gradient: 0.3, fence_height_m: 3}
    expect: {catch_main: [catch_ditch], catch_alongside: [catch_fence]}
  - given: {site_failure: fall, ditch_effectiveness: limited, ground: hard_rock, room: for_wall, possible_barrier_class: common, gradient: 1, fence_height_m: 3}
    expect: {catch_main: [catch_wall]}
  - given: {site_failure: fall, ditch_effectiveness: limited, ground: hard_rock, room: for_wall, possible_barrier_class: common, gradient: 0.99, fence_height_m: 3}
    expect: {catch_main: [catch_fence]}
  - given: {site_failure: fall, ditch_effectiveness: limited, ground: hard_rock, room: for_fence, possible_barrier_class: high_capacity, gradient: 0.3, fence_height_m: 3}
    expect: {catch_main: [catch_fence]}
  - given: {site_failure: fall, ditch_effectiveness: limited, ground: hard_rock, room: none, possible_barrier_class: common, gradient: 0.3, fence_height_m: 3}
    expect: {catch_main: [catch_wire_net]}
  - given: {site_failure: fall, ditch_effectiveness: limited, ground: hard_rock, room: none, possible_barrier_class: high_capacity, gradient: 0.3, fence_height_m: 3}
    expect: {catch_main: [anchor_wire_net], catch_alternative: [catch_wire_net, rock_shed]}
  - {given: {ditch_score: 3, within_ditch_capacity: yes, jump_height_m: 5}, expect: {ditch_holds: yes}}
  - {given: {ditch_score: 3, within_ditch_capacity: yes, jump_height_m: 5.1}, expect: {ditch_holds: no}}
  - {given: {ditch_score: 3, within_ditch_capacity: yes, wall_takes_the_ditch: yes}, expect: {ditch_holds: no}}
  - given: {site_failure: fall, ditch_holds: no, ground: hard_rock, room: for_ditch, possible_barrier_class: common, demand_energy_kj: 10}
    expect: {catch_main: [catch_ditch], catch_alongside: []}
  - given: {site_failure: fall, ditch_holds: no, ground: hard_rock, room: for_ditch, possible_barrier_class: common, demand_energy_kj: 10.1}
    expect: {catch_alongside: [catch_fence]}
  - given: {site_failure: fall, ditch_holds: no, ground: hard_rock, room: for_ditch, possible_barrier_class: common, demand_energy_kj: 10, jump_height_m: 2.1}
    expect: {catch_alongside: [catch_fence]}
  - {given: {site_failure: cut_slope, catch_as_well: yes, rock_falls: no, rated_ditch: none, room: for_ditch}, expect: {catch_main: [catch_ditch]}}
  - {given: {site_failure: cut_slope, catch_as_well: yes, rock_falls: no, rated_ditch: none, room: for_fence}, expect: {catch_main: [catch_fence]}}
  - {given: {site_failure: cut_slope, catch_as_well: yes, rock_falls: no, rated_ditch: none, ground: soft_rock, room: none}, expect: {catch_main: [catch_wire_net]}}
  - {given: {site_failure: cut_slope, catch_as_well: yes, ground: sandy_soil, rated_ditch: none, room: none}, expect: {catch_main: [sprayed_concrete_crib]}}
