<script setup>
const { data: trees } = await useAsyncData('trees', async () => [
  ['Birch', '20 m'],
  ['Oak', '31 m'],
  ['Hazel', '90 cm'],
]);
const label = 'Height';
</script>

<template>
  <table>
    <thead>
      <tr>
        <th>Tree</th>
        <th>{{ label }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="[name, height] in trees" :key="name">
        <td>{{ name }}</td>
        <td>{{ height }}</td>
      </tr>
    </tbody>
  </table>
</template>
