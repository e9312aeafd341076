# What suffixes mean on a code that no table prints. Of several entries for one suffix, the first that fits the part holds.
# Sources: Schaeffler HG 1, pp. 145, 178 and 256; INA track rollers, pp. 935, 941 and 990; SKF's, IKO's and FBJ's tables.
format: 1

suffixes:
  # Only these two makers' methods work with the clearance group.
  - &clearance
    writes: C2
    of: {maker: [schaeffler, skf], family: spherical, design: radial, liner: [steel, bronze]}
    sets: {fit.clearance: C2}
    named_by: [clearance, jeu, Luft, Lagerluft, Radialluft, Spiel]
    same_part: true
    says: &less less clearance than normal
  - {<<: *clearance, writes: C3, sets: {fit.clearance: C3}, says: &more more clearance than normal}
  - {<<: *clearance, writes: CN, sets: {fit.clearance: CN}, says: normal clearance}
  # A rod end's bearing is mounted by its maker, so the group changes no check.
  - &in_a_rod_end {writes: C2, of: {maker: schaeffler, family: rod_end, liner: steel}, same_part: true, says: *less}
  - {<<: *in_a_rod_end, writes: C3, says: *more}
  - {writes: C2, says: *less}
  - {writes: C3, says: *more}

  - {writes: [L, LH], of: {family: rod_end}, means: {hand: left}, same_part: true, says: left-hand thread}
  - {writes: RH, of: {family: rod_end}, means: {hand: right}, same_part: true, says: right-hand thread}
  # At FLURO an R means a stainless ball.
  - {writes: R, of: {family: rod_end, maker: [schaeffler, thk]}, means: {hand: right}, same_part: true, says: right-hand thread}
  - {writes: F, of: {family: rod_end}, fine_thread: true, says: fine thread}
  - {writes: VZ019, of: {gender: female}, fine_thread: true, says: fine thread}

  - writes: [2RS, 2RSR, 2RS1, 2RSF, 2RSH, 2RZ, 2RS2, 2RS4, 2TS, 2LS, UU, LL, PP, NPP]
    means: {seal: [2RS, 2TS, 2RS2, 2RS4, 2RSR, 2RZ, 2LS, PP, PPA, NPP, LL, UU, DRS]}
    says: seals on both sides
  - {writes: [2Z, 2ZL, ZZ, KDD], of: &rollers {family: [track_roller, profile_roller, v_roller]}, means: {seal: [2Z, 2ZL]}, says: shields on both sides}

  - {writes: X, of: &track {family: track_roller}, means: {tread: cylindrical}, says: cylindrical tread}
  - {writes: R, of: *track, means: {tread: [crowned, optimised, improved]}, says: crowned tread}
  - {writes: V, of: *track, means: {rolling_elements: needle_full}, says: full complement of needles}
  - {writes: [B, SK], of: {design: stud}, says: hexagon socket}
  - {writes: M, of: *track, says: "fine thread at IKO, stainless steel at THK"}
  - {writes: [TV, TVH, TN], of: *rollers, says: plastic cage}
  - {writes: RR, of: *rollers, means: {finish: corrotect}, says: coated against corrosion}

  - {writes: W1, means: {finish: stainless}, says: stainless steel}
  - {writes: W3, of: &spherical {family: spherical}, means: {finish: stainless_inner_ring}, says: stainless inner ring}
  # Not W7: its lined bore is smaller, so the plain part is no equivalent.
  - {writes: W8, of: *spherical, says: lined bore}
  - {writes: W11, means: {liner: elgoglide_w11}, says: liner for low pressures}
  - {writes: G8, of: *spherical, says: coated against corrosion}
  - {writes: [F7, F10], of: *spherical, says: other lubrication grooves}
  - {writes: [SS, NIRO, INOX], means: {finish: stainless}, says: stainless steel}
  - {writes: A, of: {maker: schaeffler}, same_part: true, says: &revision a revision of the maker's design}
  - {writes: [A, B, XL], says: *revision}
