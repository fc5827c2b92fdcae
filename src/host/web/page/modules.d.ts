// scripts/web supplies this module when it bundles the page.
declare module "emscripten-loader" {
  export default function loader(settings: object): Promise<unknown>;
}
