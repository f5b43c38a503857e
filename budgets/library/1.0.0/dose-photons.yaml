include: [dose, two-voltages, photons, together]
title: Absorbed dose to water, photons
