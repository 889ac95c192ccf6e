format: 1
title: The catalogue of measures
about: >-
  Each measure's family, what it is for, and the largest rockfall that it can take. A capacity that is
  blank sets no limit. A measure that stops rock is ruled out beyond its capacity; one that covers the
  face or fixes blocks stays, but does not lead. Fixing is relied on alone only up to its energy.
  A fence's energy is set by the barrier classes in sizing_fence; a figure here can only lower it.
basis: published

inputs:
  work: word
outputs:
  work_family:
    label: Family
    words: [
      surface_drainage, subsurface_drainage, vegetation, spraying, pitching, crib, other_protection,
      earthwork, retaining_wall, fixing, catch, shed, debris_control, avoidance, short_of_building]
  rock_action: {label: Action on falling rock, words: [stops, covers, fixes, none]}
  capacity_energy_kj: {label: Greatest energy of a block, unit: kj, range: "> 0"}
  capacity_block_m: {label: Largest block, unit: m, range: "> 0"}
  capacity_volume_m3: {label: Largest fall, unit: m3, range: "> 0"}
  capacity_height_m: {label: Highest face, unit: m, range: "> 0"}
  stand_in_order: {label: Place among the measures that may stand in, range: ">= 1"}

steps:
  catalogue:
    kind: table
    hit: first
    output: work_family
    rules:
      top_slope_ditch:
        when: {work: top_slope_ditch}
        then: surface_drainage
        citation: Road-disaster manual, 7.3.1 and Table 10-1
        because: >-
          Keeps runoff from the ground above off the face.
          Limits: a gravel lining suits only a small flow on tight soil; more flow or length needs soil cement, stone or concrete.
      berm_ditch:
        when: {work: berm_ditch}
        then: surface_drainage
        citation: Road-disaster manual, 7.3.2 and Table 10-1
        because: >-
          Carries the runoff of the face above a berm away from the face below.
          Limits: needs a berm; is lined as a crest ditch is.
      side_ditch:
        when: {work: side_ditch}
        then: surface_drainage
        citation: Road-disaster manual, 7.3.3 and Tables 10-1 and 11-1
        because: >-
          Takes the runoff of the slope and the road to an outfall.
          Limits: gravel only where the flow is small and there is room; otherwise stone or concrete.
      vertical_ditch:
        when: {work: vertical_ditch}
        then: surface_drainage
        citation: Road-disaster manual, 7.3.4 and Table 10-1
        because: >-
          Leads the crest and berm ditches down the face.
          Limits: needs a catch basin at its foot, and a cover near the toe where steeper than 1:1.
      closed_conduit:
        when: {work: closed_conduit}
        then: subsurface_drainage
        citation: Road-disaster manual, 7.4.1
        because: >-
          A buried drain that collects shallow groundwater.
          Limits: to about 3 m deep; a basin every 20 to 30 m.
      horizontal_drain_hole:
        when: {work: horizontal_drain_hole}
        then: subsurface_drainage
        citation: Road-disaster manual, 7.4.2 (1)
        because: >-
          A perforated pipe drilled into the face to lower the pore pressure.
          Limits: serves at any depth of water, but must be at least 2 m long and inclined more than 5°.
      horizontal_drain_layer:
        when: {work: horizontal_drain_layer}
        then: subsurface_drainage
        citation: Road-disaster manual, 7.4.2 (3) and 11.2 (1)
        because: >-
          Sand layers that drain a fill from within.
          Limits: fills only, laid as they are built or rebuilt; 20 to 30 cm thick.
      seed_spraying:
        when: {work: seed_spraying}
        then: vegetation
        citation: Road-disaster manual, 8.2.3 (2), Table 8-4 and 10.2 (3)
        because: >-
          Sprayed seed and fibre that bind the whole face against rain.
          Limits: soil no harder than 27 mm unless it is dressed; no steeper than 0.8:1.
      seed_mud_spraying:
        when: {work: seed_mud_spraying}
        then: vegetation
        citation: Road-disaster manual, Table 8-4, 8.1.3 (2) type 2 and 10.2 (3)
        because: >-
          Seed sprayed in a soil slurry, which holds on stony and steep faces.
          Limits: on sand, needs emulsion, net or straw until the grass is dense; never alone above 0.8:1.
      sodding:
        when: {work: sodding}
        then: vegetation
        citation: Road-disaster manual, 8.2.3 (2), Table 8-4 and 10.2 (3)
        because: >-
          Turf that protects the face from the day it is laid.
          Limits: soil softer than 23 mm unless it is dressed; no steeper than 0.8:1.
      sodding_mat:
        when: {work: sodding_mat}
        then: vegetation
        citation: Road-disaster manual, Table 8-4 and 10.2 (3)
        because: >-
          A seeded mat that covers the face until the grass grows.
          Limits: a smooth face, no steeper than 0.8:1.
      vegetation_terracing:
        when: {work: vegetation_terracing}
        then: vegetation
        citation: Road-disaster manual, 8.2.3 (3) and Tables 8-2 and 8-4
        because: >-
          Strips of turf or seeded cloth built into a fill.
          Limits: small fills only; slow to cover the face.
      vegetation_block:
        when: {work: vegetation_block}
        then: vegetation
        citation: Road-disaster manual, 8.2.3 and Table 8-2
        because: >-
          Seeded blocks of good soil, laid in grooves.
          Limits: cuts only, in hard clay that can be grooved.
      vegetation_sack:
        when: {work: vegetation_sack}
        then: vegetation
        citation: Road-disaster manual, 8.2.3, Table 8-2 and 10.2 (3)
        because: >-
          Net sacks of seeded soil, pinned to the face.
          Limits: cuts only; suits dense gravel and sand; never alone above 0.8:1.
      vegetation_digging:
        when: {work: vegetation_digging}
        then: vegetation
        citation: Road-disaster manual, 8.2.3, Table 8-2 and 10.2 (3)
        because: >-
          Holes filled with seeded soil, so that roots can enter hard ground.
          Limits: cuts only; no steeper than 0.8:1.
      mortar_spraying:
        when: {work: mortar_spraying}
        then: spraying
        citation: Road-disaster manual, 8.3 and 10.2 (3)
        because: >-
          A thin skin against weathering.
          Limits: temporary only, so never recommended here.
      concrete_spraying:
        when: {work: concrete_spraying}
        then: spraying
        citation: Road-disaster manual, 8.3 and Table 8-2
        because: >-
          Seals weathering rock and holds small fragments.
          Limits: cuts that are dry, or drained first; 10 to 20 cm thick on anchored mesh, with weep holes.
      stone_pitching:
        when: {work: stone_pitching}
        then: pitching
        citation: Road-disaster manual, 8.4.1 and Table 10-1
        because: >-
          A stone facing against erosion and scour.
          Limits: no steeper than 1:1. With stones of mixed sizes it must be gentler than 1.5:1 and under 5 m high, and if laid dry under 3 m.
      block_pitching:
        when: {work: block_pitching}
        then: pitching
        citation: Road-disaster manual, 8.4.1
        because: >-
          A facing of concrete blocks against erosion.
          Limits: no steeper than 1:1; short faces.
      concrete_pitching:
        when: {work: concrete_pitching}
        then: pitching
        citation: Road-disaster manual, 8.4.2
        because: >-
          A slab that holds much-jointed rock or loose talus.
          Limits: no steeper than 1:1 if plain, or about 0.5:1 if reinforced; at least 20 cm thick; spring water must be drained.
      concrete_block_crib:
        when: {work: concrete_block_crib}
        then: crib
        citation: Road-disaster manual, 8.5.1
        because: >-
          A precast frame, filled with soil or cobbles, that holds the surface layer.
          Limits: no steeper than 0.8:1; resists no earth pressure.
      cast_in_place_crib:
        when: {work: cast_in_place_crib}
        then: crib
        citation: Road-disaster manual, 8.5.2, 8.5.3, 10.2 (3) and 11.2 (3)
        because: >-
          A reinforced frame that holds weathered or wet ground.
          Limits: the face must be trimmed; resists earth pressure only if anchored.
      sprayed_concrete_crib:
        when: {work: sprayed_concrete_crib}
        then: crib
        citation: Road-disaster manual, 8.5.3, Table 8-2 and 10.2 (3)
        because: >-
          A sprayed frame that follows a rough face.
          Limits: cuts only; resists earth pressure only if anchored.
      wicker:
        when: {work: wicker}
        then: other_protection
        citation: Road-disaster manual, 8.6.1
        basis: assumed
        because: >-
          Low woven fences that hold soil until plants take over.
          Limits: an aid to planting, so we take it no steeper than 0.8:1.
      gabion:
        when: {work: gabion}
        then: other_protection
        citation: Road-disaster manual, 8.6.2 and 7.4.1 (2)
        because: >-
          Wire cylinders of stone that drain springs and keep the soil from washing out.
          Limits: surface layer and toe only.
      mat_gabion:
        when: {work: mat_gabion}
        then: other_protection
        citation: Road-disaster manual, 8.6.2 and 8.1.3 (2) type 1 (a)
        because: >-
          Stacked wire boxes that sheathe a wet or failed part of the face.
          Limits: resists only slight earth pressure.
      removal:
        when: {work: removal}
        then: earthwork
        citation: Road-disaster manual, 10.2 (4), Table 10-1 and 12.3 (3)
        because: >-
          Takes loose rock and soil off the face.
          Limits: comes before any other measure; interrupts traffic.
      recutting:
        when: {work: recutting}
        then: earthwork
        citation: Road-disaster manual, 10.2 (4) and 12.3 (3)
        because: >-
          Cuts the slope back to a stable shape.
          Limits: cuts and natural slopes; hard to do under traffic when high.
      trimming:
        when: {work: trimming}
        then: earthwork
        citation: Road-disaster manual, 12.3 (3)
        because: >-
          Blasts or breaks off an overhang, and leaves the rest of the face as it is.
          Limits: closes the road for each shot; the face that is left still sheds rock.
      refilling:
        when: {work: refilling}
        then: earthwork
        citation: Road-disaster manual, 11.2 (1) and (4), and Table 11-1
        because: >-
          Rebuilds the washed-out or broken part of a fill.
          Limits: needs drain layers, berm ditches and a cover.
      earth_removal:
        when: {work: earth_removal}
        then: earthwork
        citation: Road-disaster manual, Table 8-1
        basis: reconstructed
        because: >-
          Unloads the head of a landslide, or of a cut that moves.
          Limits: for a specialist to design.
      counterweight:
        when: {work: counterweight}
        then: earthwork
        citation: Road-disaster manual, Table 8-1
        basis: reconstructed
        because: >-
          Loads the toe of a landslide, or of a cut or fill that moves.
          Limits: for a specialist to design.
      stone_masonry_wall:
        when: {work: stone_masonry_wall}
        then: retaining_wall
        citation: Road-disaster manual, 9.4.1, Table 10-1 and 11.2 (5)
        because: >-
          An economical wall that holds small failures at the toe.
          Limits: small earth pressure, firm ground and a face built steeper than 1:1; under 7 m, and normally under 5 m.
      gravity_wall:
        when: {work: gravity_wall}
        then: retaining_wall
        citation: Road-disaster manual, 9.4.2 and Table 10-1
        because: >-
          Holds the ground by its own weight.
          Limits: strong bearing ground; under 5 m; base 0.5 to 0.7 of its height.
      supported_wall:
        when: {work: supported_wall}
        then: retaining_wall
        citation: Road-disaster manual, 9.4.3 and Table 10-1
        because: >-
          Leans on the ground behind it, so it needs little room.
          Limits: under 8 m by Table 10-1; 3 to 13 m by 9.4.3, with 14 m as a special case.
      cantilever_wall:
        when: {work: cantilever_wall}
        then: retaining_wall
        citation: Road-disaster manual, 9.4.4
        because: >-
          A reinforced stem and slab, for heights at which mass concrete is wasteful.
          Limits: from 3 to 8 m.
      counterfort_wall:
        when: {work: counterfort_wall}
        then: retaining_wall
        citation: Road-disaster manual, 9.4.5 and 9.2
        because: >-
          A ribbed reinforced wall for great heights.
          Limits: over 6 m; above 8 m it must be designed for earthquakes.
      gabion_wall:
        when: {work: gabion_wall}
        then: retaining_wall
        citation: Road-disaster manual, 9.4.6 and 11.2 (5)
        basis: assumed
        because: >-
          A free-draining, flexible wall for wet or weak ground.
          Limits: small earth pressure only, which we take as under 5 m.
      foot_protection:
        when: {work: foot_protection}
        then: fixing
        citation: Road-disaster manual, 11.2 (5) and Table 11-1
        basis: assumed
        because: >-
          Concrete or gabions that keep a river from undermining the toe.
          Limits: must reach below the depth of scour, which is our assumption.
      piling:
        when: {work: piling}
        then: fixing
        citation: Road-disaster manual, Table 8-1
        basis: reconstructed
        because: >-
          Pins a landslide, or a cut or fill that moves, to firm ground.
          Limits: for a specialist to design.
      supporting:
        when: {work: supporting}
        then: fixing
        citation: Road-disaster manual, 12.4.1 and Table 12-3
        because: >-
          Props a big loose rock with concrete or masonry.
          Limits: gentle slopes, and a firm base.
      rock_bolt:
        when: {work: rock_bolt}
        then: fixing
        citation: Road-disaster manual, 8.6.3 and 12.4.2
        because: >-
          Ties smaller blocks to the bedrock.
          Limits: must reach sound rock behind the sliding plane.
      pc_anchor:
        when: {work: pc_anchor}
        then: fixing
        citation: Road-disaster manual, 8.6.3 and 12.4.2
        because: >-
          A tensioned tendon for boulders, cribs and large forces.
          Limits: must reach sound ground; needs corrosion protection and load tests.
      hanging:
        when: {work: hanging}
        then: fixing
        citation: Road-disaster manual, 12.4.3
        because: >-
          Holds a large rock with wire ropes.
          Limits: temporary.
      catch_ditch:
        when: {work: catch_ditch}
        then: catch
        citation: Road-disaster manual, 12.5 and 12.5.1
        because: >-
          A trough at the toe that stops what falls.
          Limits: needs a wide roadside; does not prevent falls.
      catch_wall:
        when: {work: catch_wall}
        then: catch
        citation: Road-disaster manual, 12.5.2
        because: >-
          A gravity wall with a pocket behind it.
          Limits: needs a wide shoulder; best below a gentle slope.
      catch_fence:
        when: {work: catch_fence}
        then: catch
        citation: Road-disaster manual, 12.5.3; Hoek (2007), Analysis of rockfall hazards
        because: >-
          A fence at the shoulder or on a berm.
          Limits: 100 kJ if common, 2,500 kJ if of high capacity.
      catch_wire_net:
        when: {work: catch_wire_net}
        then: catch
        citation: Road-disaster manual, 12.5.4 and Table 12-3
        because: >-
          Draped mesh whose open top takes rocks and leads them down.
          Limits: for sites with no room; not on soil or rock that weathers easily.
      anchor_wire_net:
        when: {work: anchor_wire_net}
        then: catch
        citation: Road-disaster manual, 12.5.5 and Table 12-3
        because: >-
          Mesh pinned to the face that holds rocks in place.
          Limits: does not stop erosion.
      rock_shed:
        when: {work: rock_shed}
        then: shed
        citation: Road-disaster manual, 12.3 (6) and 12.6
        because: >-
          A roof over the whole road.
          Limits: large falls only, where all else is too difficult or too costly.
      hillside_work:
        when: {work: hillside_work}
        then: debris_control
        citation: Road-disaster manual, 8.1.1 and the contents of chapter 14
        basis: reconstructed
        because: >-
          Stabilises the hillsides that feed a debris flow.
          Limits: for a specialist to design.
      torrent_work:
        when: {work: torrent_work}
        then: debris_control
        citation: Road-disaster manual, 8.1.1 and the contents of chapter 14
        basis: reconstructed
        because: >-
          Lines and steps the channel.
          Limits: for a specialist to design.
      sabo_work:
        when: {work: sabo_work}
        then: debris_control
        citation: Road-disaster manual, 8.1.1 and the contents of chapter 14
        basis: reconstructed
        because: >-
          Check dams that trap debris above the road.
          Limits: for a specialist to design.
      route_relocation:
        when: {work: route_relocation}
        then: avoidance
        citation: Road-disaster manual, 10.2 (7) and Table 10-1
        because: >-
          Moves the road away from the hazard.
          Limits: the last resort.
      bridge:
        when: {work: bridge}
        then: avoidance
        citation: Road-disaster manual, 10.2 (7) and Table 10-1
        because: >-
          Carries the road over the hazard.
          Limits: the last resort.
      warning_signs:
        when: {work: warning_signs}
        then: short_of_building
        citation: hazardrules default
        basis: assumed
        because: >-
          Tell drivers to look out for fallen rock.
          Limits: they stop nothing, and drivers grow used to them.
      patrols:
        when: {work: patrols}
        then: short_of_building
        citation: hazardrules default
        basis: assumed
        because: >-
          Find and clear fallen rock before a vehicle meets it.
          Limits: they do nothing against a direct hit.
      ditch_cleaning:
        when: {work: ditch_cleaning}
        then: short_of_building
        citation: hazardrules default
        basis: assumed
        because: >-
          Keeps the ditch empty, so that it catches what it was built to.
          Limits: needs a ditch; must be repeated.
      concrete_barrier:
        when: {work: concrete_barrier}
        then: short_of_building
        citation: hazardrules default
        basis: assumed
        because: >-
          Precast units at the road's edge that stop small rolling rock.
          Limits: low, and easily broken or pushed aside.
      monitoring:
        when: {work: monitoring}
        then: short_of_building
        citation: hazardrules default
        basis: assumed
        because: >-
          Survey marks and crack gauges that show whether the ground is speeding up.
          Limits: holds nothing; someone must read it and be ready to close the road.
  capacity:
    kind: table
    hit: first
    output: [rock_action, capacity_energy_kj, capacity_block_m, capacity_volume_m3, capacity_height_m]
    basis: assumed
    rules:
      ditch:
        when: {work: catch_ditch}
        then: {rock_action: stops, capacity_energy_kj: 2500, capacity_block_m: 2, capacity_volume_m3: 30, capacity_height_m: blank}
        citation: Road-disaster manual, 12.5.1
        because: >-
          Ritchie's ditch is trusted as far as the strongest fence, and for a pile that fills some
          10 m of it. A boulder that is much taller than the ditch is deep rolls out.
      fence:
        when: {work: catch_fence}
        then: {rock_action: stops, capacity_energy_kj: blank, capacity_block_m: 2, capacity_volume_m3: 10, capacity_height_m: blank}
        citation: Hoek (2007), Analysis of rockfall hazards, "Physical restraint of rockfalls"
        because: >-
          The energy is that of the highest barrier class. The other limits are assumed: a fence is rated for
          one block no taller than itself, and the manual keeps it for small falls.
      wall:
        when: {work: catch_wall}
        then: {rock_action: stops, capacity_energy_kj: 500, capacity_block_m: 2, capacity_volume_m3: 20, capacity_height_m: blank}
        citation: Road-disaster manual, 12.5.2
        because: >-
          A rigid wall takes far less than a flexible fence, and its pocket is small. The manual
          gives no figure.
      pinned_mesh:
        when: {work: anchor_wire_net}
        then: {rock_action: stops, capacity_energy_kj: 2500, capacity_block_m: 1.5, capacity_volume_m3: 10, capacity_height_m: 60}
        citation: Road-disaster manual, 12.5.5
        because: >-
          Mesh holds blocks by their weight. It is not relied on where one that broke out would be
          beyond any fence, nor on a face too high to drill and inspect by ordinary means.
      hanging_mesh:
        when: {work: catch_wire_net}
        then: {rock_action: stops, capacity_energy_kj: 1000, capacity_block_m: 1.5, capacity_volume_m3: 10, capacity_height_m: 90}
        citation: Road-disaster manual, 12.5.4
        because: >-
          Draped mesh slows a rock and leads it down. On a very high face its own weight and the
          debris behind it call for a special design. The manual gives no figure.
      shed:
        when: {work: rock_shed}
        then: {rock_action: stops, capacity_energy_kj: 5000, capacity_block_m: blank, capacity_volume_m3: 100, capacity_height_m: blank}
        citation: Road-disaster manual, 12.6
        because: >-
          These limits are for a cushioned roof of ordinary design. The manual gives a force and no limit, and Hoek warns
          that large falls may be beyond any shed.
      sprayed_frame:
        when: {work: sprayed_concrete_crib}
        then: {rock_action: covers, capacity_energy_kj: 100, capacity_block_m: 1, capacity_volume_m3: 10, capacity_height_m: blank}
        citation: Road-disaster manual, 12.3 (2)
        because: >-
          A reinforced frame holds blocks about as large as its cells.
      cast_frame:
        when: {work: [cast_in_place_crib, concrete_pitching]}
        then: {rock_action: covers, capacity_energy_kj: 100, capacity_block_m: 1, capacity_volume_m3: 10, capacity_height_m: blank}
        citation: Road-disaster manual, 8.4.2 and 8.5.2
        because: >-
          A reinforced frame or slab holds blocks of about a metre.
      skin:
        when: {work: [seed_spraying, seed_mud_spraying, sodding, sodding_mat, vegetation_terracing, vegetation_block,
            vegetation_sack, vegetation_digging, mortar_spraying, concrete_spraying, stone_pitching,
            block_pitching, concrete_block_crib, wicker, gabion, mat_gabion]}
        then: {rock_action: covers, capacity_energy_kj: 100, capacity_block_m: 0.5, capacity_volume_m3: 5, capacity_height_m: blank}
        citation: Road-disaster manual, 12.3 (2)
        because: >-
          Plants and thin covers keep stones from weathering out. They hold no boulder.
      flattening:
        when: {work: recutting}
        then: {rock_action: covers, capacity_energy_kj: blank, capacity_block_m: blank, capacity_volume_m3: 100, capacity_height_m: 20}
        citation: Road-disaster manual, 12.3 (3)
        because: >-
          Flattening takes the source away on a low face. A higher one still sheds rock afterwards.
      bolts:
        when: {work: rock_bolt}
        then: {rock_action: fixes, capacity_energy_kj: 100, capacity_block_m: 2, capacity_volume_m3: 10, capacity_height_m: blank}
        citation: Road-disaster manual, 12.4.2
        because: >-
          Bolts hold the smaller blocks that are found. Those that are missed must still be stopped.
      anchors:
        when: {work: [pc_anchor, supporting, hanging]}
        then: {rock_action: fixes, capacity_energy_kj: 100, capacity_block_m: 5, capacity_volume_m3: 100, capacity_height_m: blank}
        citation: Road-disaster manual, 12.4
        because: >-
          Props and anchors hold the boulders that are found. Those that are missed must still be stopped.
      barrier:
        when: {work: concrete_barrier}
        then: {rock_action: stops, capacity_energy_kj: 50, capacity_block_m: 0.6, capacity_volume_m3: 2, capacity_height_m: blank}
        citation: hazardrules default
        because: A loose precast barrier is trusted with half the energy of a common fence.
      other:
        when: any
        then: {rock_action: none, capacity_energy_kj: blank, capacity_block_m: blank, capacity_volume_m3: 100, capacity_height_m: blank}
        citation: hazardrules default
        because: >-
          Scaling, drains and the like make falls rarer, but do nothing against a mass fall.
  stand_in:
    kind: table
    hit: first
    output: stand_in_order
    citation: Road-disaster manual, 12.3
    basis: assumed
    because: The cheaper and surer measures come first, and a shed last.
    rules:
      catch_ditch: {when: {work: catch_ditch}, then: 1}
      catch_fence: {when: {work: catch_fence}, then: 2}
      catch_wall: {when: {work: catch_wall}, then: 3}
      anchor_wire_net: {when: {work: anchor_wire_net}, then: 4}
      catch_wire_net: {when: {work: catch_wire_net}, then: 5}
      sprayed_concrete_crib: {when: {work: sprayed_concrete_crib}, then: 6}
      cast_in_place_crib: {when: {work: cast_in_place_crib}, then: 7}
      recutting: {when: {work: recutting}, then: 8}
      rock_shed: {when: {work: rock_shed}, then: 9}
      never: {when: any, then: blank}

tests:
  - given: {work: catch_ditch}
    expect: {rock_action: stops, capacity_energy_kj: 2500, capacity_block_m: 2, capacity_volume_m3: 30, capacity_height_m: blank}
  - given: {work: catch_fence}
    expect: {rock_action: stops, capacity_energy_kj: blank, capacity_block_m: 2, capacity_volume_m3: 10, capacity_height_m: blank}
  - given: {work: catch_wall}
    expect: {rock_action: stops, capacity_energy_kj: 500, capacity_block_m: 2, capacity_volume_m3: 20, capacity_height_m: blank}
  - given: {work: anchor_wire_net}
    expect: {rock_action: stops, capacity_energy_kj: 2500, capacity_block_m: 1.5, capacity_volume_m3: 10, capacity_height_m: 60}
  - given: {work: catch_wire_net}
    expect: {rock_action: stops, capacity_energy_kj: 1000, capacity_block_m: 1.5, capacity_volume_m3: 10, capacity_height_m: 90}
  - given: {work: rock_shed}
    expect: {rock_action: stops, capacity_energy_kj: 5000, capacity_block_m: blank, capacity_volume_m3: 100, capacity_height_m: blank}
  - given: {work: sprayed_concrete_crib}
    expect: {rock_action: covers, capacity_energy_kj: 100, capacity_block_m: 1, capacity_volume_m3: 10, capacity_height_m: blank}
  - given: {work: cast_in_place_crib}
    expect: {rock_action: covers, capacity_energy_kj: 100, capacity_block_m: 1, capacity_volume_m3: 10, capacity_height_m: blank}
  - given: {work: seed_spraying}
    expect: {rock_action: covers, capacity_energy_kj: 100, capacity_block_m: 0.5, capacity_volume_m3: 5, capacity_height_m: blank}
  - given: {work: recutting}
    expect: {rock_action: covers, capacity_energy_kj: blank, capacity_block_m: blank, capacity_volume_m3: 100, capacity_height_m: 20}
  - given: {work: rock_bolt}
    expect: {rock_action: fixes, capacity_energy_kj: 100, capacity_block_m: 2, capacity_volume_m3: 10, capacity_height_m: blank}
  - given: {work: pc_anchor}
    expect: {rock_action: fixes, capacity_energy_kj: 100, capacity_block_m: 5, capacity_volume_m3: 100, capacity_height_m: blank}
  - given: {work: removal}
    expect: {rock_action: none, capacity_energy_kj: blank, capacity_block_m: blank, capacity_volume_m3: 100, capacity_height_m: blank}
  - {given: {work: catch_ditch}, expect: {stand_in_order: 1}}
  - {given: {work: catch_fence}, expect: {stand_in_order: 2}}
  - {given: {work: catch_wall}, expect: {stand_in_order: 3}}
  - {given: {work: anchor_wire_net}, expect: {stand_in_order: 4}}
  - {given: {work: catch_wire_net}, expect: {stand_in_order: 5}}
  - {given: {work: sprayed_concrete_crib}, expect: {stand_in_order: 6}}
  - {given: {work: cast_in_place_crib}, expect: {stand_in_order: 7}}
  - {given: {work: recutting}, expect: {stand_in_order: 8}}
  - {given: {work: rock_shed}, expect: {stand_in_order: 9}}
  - {given: {work: sodding}, expect: {stand_in_order: blank}}
  - {given: {work: top_slope_ditch}, expect: {work_family: surface_drainage}}
  - {given: {work: berm_ditch}, expect: {work_family: surface_drainage}}
  - {given: {work: side_ditch}, expect: {work_family: surface_drainage}}
  - {given: {work: vertical_ditch}, expect: {work_family: surface_drainage}}
  - {given: {work: closed_conduit}, expect: {work_family: subsurface_drainage}}
  - {given: {work: horizontal_drain_hole}, expect: {work_family: subsurface_drainage}}
  - {given: {work: horizontal_drain_layer}, expect: {work_family: subsurface_drainage}}
  - {given: {work: seed_spraying}, expect: {work_family: vegetation}}
  - {given: {work: seed_mud_spraying}, expect: {work_family: vegetation}}
  - {given: {work: sodding}, expect: {work_family: vegetation}}
  - {given: {work: sodding_mat}, expect: {work_family: vegetation}}
  - {given: {work: vegetation_terracing}, expect: {work_family: vegetation}}
  - {given: {work: vegetation_block}, expect: {work_family: vegetation}}
  - {given: {work: vegetation_sack}, expect: {work_family: vegetation}}
  - {given: {work: vegetation_digging}, expect: {work_family: vegetation}}
  - {given: {work: mortar_spraying}, expect: {work_family: spraying}}
  - {given: {work: concrete_spraying}, expect: {work_family: spraying}}
  - {given: {work: stone_pitching}, expect: {work_family: pitching}}
  - {given: {work: block_pitching}, expect: {work_family: pitching}}
  - {given: {work: concrete_pitching}, expect: {work_family: pitching}}
  - {given: {work: concrete_block_crib}, expect: {work_family: crib}}
  - {given: {work: cast_in_place_crib}, expect: {work_family: crib}}
  - {given: {work: sprayed_concrete_crib}, expect: {work_family: crib}}
  - {given: {work: wicker}, expect: {work_family: other_protection}}
  - {given: {work: gabion}, expect: {work_family: other_protection}}
  - {given: {work: mat_gabion}, expect: {work_family: other_protection}}
  - {given: {work: removal}, expect: {work_family: earthwork}}
  - {given: {work: recutting}, expect: {work_family: earthwork}}
  - {given: {work: trimming}, expect: {work_family: earthwork}}
  - {given: {work: refilling}, expect: {work_family: earthwork}}
  - {given: {work: earth_removal}, expect: {work_family: earthwork}}
  - {given: {work: counterweight}, expect: {work_family: earthwork}}
  - {given: {work: stone_masonry_wall}, expect: {work_family: retaining_wall}}
  - {given: {work: gravity_wall}, expect: {work_family: retaining_wall}}
  - {given: {work: supported_wall}, expect: {work_family: retaining_wall}}
  - {given: {work: cantilever_wall}, expect: {work_family: retaining_wall}}
  - {given: {work: counterfort_wall}, expect: {work_family: retaining_wall}}
  - {given: {work: gabion_wall}, expect: {work_family: retaining_wall}}
  - {given: {work: foot_protection}, expect: {work_family: fixing}}
  - {given: {work: piling}, expect: {work_family: fixing}}
  - {given: {work: supporting}, expect: {work_family: fixing}}
  - {given: {work: rock_bolt}, expect: {work_family: fixing}}
  - {given: {work: pc_anchor}, expect: {work_family: fixing}}
  - {given: {work: hanging}, expect: {work_family: fixing}}
  - {given: {work: catch_ditch}, expect: {work_family: catch}}
  - {given: {work: catch_wall}, expect: {work_family: catch}}
  - {given: {work: catch_fence}, expect: {work_family: catch}}
  - {given: {work: catch_wire_net}, expect: {work_family: catch}}
  - {given: {work: anchor_wire_net}, expect: {work_family: catch}}
  - {given: {work: rock_shed}, expect: {work_family: shed}}
  - {given: {work: hillside_work}, expect: {work_family: debris_control}}
  - {given: {work: torrent_work}, expect: {work_family: debris_control}}
  - {given: {work: sabo_work}, expect: {work_family: debris_control}}
  - {given: {work: route_relocation}, expect: {work_family: avoidance}}
  - {given: {work: bridge}, expect: {work_family: avoidance}}
  - {given: {work: warning_signs}, expect: {work_family: short_of_building}}
  - {given: {work: patrols}, expect: {work_family: short_of_building}}
  - {given: {work: ditch_cleaning}, expect: {work_family: short_of_building}}
  - {given: {work: concrete_barrier}, expect: {work_family: short_of_building}}
  - {given: {work: monitoring}, expect: {work_family: short_of_building}}
  - {given: {work: concrete_barrier}, expect: {rock_action: stops, capacity_energy_kj: 50, capacity_block_m: 0.6, capacity_volume_m3: 2}}
