'use client';
const TREES = [
  ['Birch', '20 m'],
  ['Oak', '31 m'],
  ['Hazel', '90 cm'],
];

export const Trees = () => (
  <table>
    <thead>
      <tr>
        <th>Tree</th>
        <th>Height {'(m)'}</th>
      </tr>
    </thead>
    <tbody>
      {TREES.map(([name, height]) => (
        <tr key={name}>
          <td>{name}</td>
          <td>{height}</td>
        </tr>
      ))}
    </tbody>
  </table>
);
