/** IndexedDB belongs to an origin: on any other port the user's pictures would seem gone. Never change it. */
export const PORT = 5244;
