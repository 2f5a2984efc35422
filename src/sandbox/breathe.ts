/** Gives the page its turn in the middle of long work. */
export const breathe = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
