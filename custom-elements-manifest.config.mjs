const isPublic = ({ name, privacy }) => !name.startsWith('#') && !/private|protected/.test(privacy);

export default {
  globs: ['src/base/element/{enhancer,localized-element}.ts', 'src/elements/*/!(index|lazy).ts'],
  outdir: 'dist',
  packagejson: false,
  plugins: [
    {
      name: 'published-elements',
      packageLinkPhase({ customElementsManifest: manifest }) {
        const modules = manifest.modules.filter(({ declarations }) =>
          declarations.some(({ tagName }) => tagName),
        );
        for (const declaration of modules.flatMap(({ declarations }) => declarations)) {
          declaration.members = declaration.members?.filter(
            (member) => isPublic(member) && member.name !== 'properties',
          );
        }
        // Consumers get the built modules, not the source.
        manifest.modules = JSON.parse(
          JSON.stringify(modules).replace(/"\/?src\/([^"]+)\.[jt]s"/g, '"dist/esm/$1.js"'),
        );
      },
    },
  ],
};
