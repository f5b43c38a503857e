include: [dose, two-voltages, electrons, together]
title: Absorbed dose to water, electrons
