declare module "virtual:gallery-cards" {
  const cards: import("./pages/Gallery.tsx").Card[];
  export default cards;
}
