/** A healthy tree, which a fault strikes after six seconds. */
export const FIRST_SCREEN = "#v=1&graph=random:20:24@293&init=legal&events=15:corrupt:15:3";
