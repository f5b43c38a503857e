include: [dose, two-voltages, electrons, apart]
title: Absorbed dose to water, electrons, electrometer calibrated apart
