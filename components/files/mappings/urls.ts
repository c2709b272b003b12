export const MAPPINGS_URL = "/exchanges/mappings";
