include: [dose, two-voltages, photons, apart]
title: Absorbed dose to water, photons, electrometer calibrated apart
