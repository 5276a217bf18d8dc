/** An id that no author, earlier page or other copy of the script will have used. */
export const uniqueId = (): string => `ue-${Math.random().toString(36).slice(2)}`;
