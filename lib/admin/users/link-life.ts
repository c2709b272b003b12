/** How long a link to set a password works. */
export const LINK_DAYS = 3;
