/** The models to pick from. Only the worker builds them, so the page does not load their code. */
export const CLASSICS = {
  hiv: {
    title: "HIV therapy",
    about: "When is the dearer therapy worth its cost? Chancellor et al. (1997).",
  },
  convex: {
    title: "Deep Sea Treasure",
    about: "Deeper treasures are worth more and take longer. Map of Yang et al. (2019).",
  },
  concave: {
    title: "Deep Sea Treasure, concave",
    about: "Mixtures of two dives beat the other eight. Map of Vamplew et al.",
  },
  gathering: {
    title: "Resource Gathering",
    about: "Bring gold and a gem home past two enemies. Barrett and Narayanan (2008).",
  },
  queue: {
    title: "Server queue",
    about: "Mean waiting against mean energy, in the long run and with no discount.",
  },
  dense: { title: "Random, 3 objectives", about: "A seeded random model with thousands of vertices." },
  grid: { title: "Large slippery grid", about: "A seeded random model. Stop it early, or allow an error." },
} as const;

export type Classic = keyof typeof CLASSICS;
