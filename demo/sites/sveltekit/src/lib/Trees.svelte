<script>
  let { label = 'Height', trees = [['Birch', '20 m'], ['Oak', '31 m'], ['Hazel', '90 cm']] } = $props();
</script>

<table>
  <thead><tr><th>Tree</th><th>{label}</th></tr></thead>
  <tbody>
    {#each trees as [name, height] (name)}<tr><td>{name}</td><td>{height}</td></tr>{/each}
  </tbody>
</table>
