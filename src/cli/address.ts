export const DEFAULT_PORT = 5273;

/** Where `serve` puts the app, and so what precedes the # in a printed link. */
export const LOCAL_ADDRESS = `http://localhost:${DEFAULT_PORT}/`;
