# What only a part that a case describes under `datasheet` has. Its other figures go in the usual columns.
format: 1

columns:
  from_datasheet: {type: flag, title: described by a datasheet}
  stated_maker: {type: text, title: maker}
  stated_pitch: {unit: mm, symbol: P_G, title: thread pitch}
  stated_rolling_diameter: {unit: mm, symbol: D_w, title: rolling diameter}

  stated_breaking_load: {unit: N, symbol: F_B, title: breaking load}
  stated_axial_breaking_load: {unit: N, symbol: "F_B,a", title: axial breaking load}
  stated_radial_load: {unit: N, symbol: "F_r,lim", title: permissible radial load}
  stated_axial_load: {unit: N, symbol: "F_a,lim", title: permissible axial load}
  stated_fatigue_load: {unit: N, symbol: F_D, title: permissible changing load}
  stated_pressure: {unit: N/mm², symbol: p_max, title: permissible pressure}
  stated_static_pressure: {unit: N/mm², symbol: "p_0,max", title: permissible pressure at rest}
  stated_velocity_limit: {unit: m/s, symbol: v_max, title: permissible speed}
  stated_pv: {key: stated_pv, unit: N/mm²·m/s, symbol: pv_max, title: permissible pv value}
  stated_distance: {unit: km, symbol: L_C, title: life at the permissible load}

  stated_coldest: {unit: °C, symbol: ϑ_low, title: lowest temperature}
  stated_hottest: {unit: °C, symbol: ϑ_high, title: highest temperature}
  stated_full_load_heat: {unit: °C, symbol: ϑ_r, title: temperature up to which its ratings hold}
  stated_least_ph: {symbol: pH_min, title: lowest pH}
  stated_most_ph: {symbol: pH_max, title: highest pH}
  stated_for_weather: {type: flag, title: made for outdoor weather}
  stated_for_water: {type: flag, title: made for water}
  stated_for_sea_water: {type: flag, title: made for sea water}
  stated_for_steam: {type: flag, title: made for steam}
  stated_for_oil: {type: flag, title: made for oil}
  stated_for_corrosive: {type: flag, title: made for corrosive surroundings}
  stated_for_dirt: {type: flag, title: made for heavy dirt}
