include: [dose, two-voltages, photons, unflattened, apart]
title: Absorbed dose to water, unflattened photons, electrometer calibrated apart
equations:
  - D = M * N * k_Q * k_TP * k_s * k_pol * k_elec * k_vol * n0 / n / PDD
