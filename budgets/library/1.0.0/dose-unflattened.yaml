include: [dose, two-voltages, photons, unflattened, together]
title: Absorbed dose to water, unflattened photons
