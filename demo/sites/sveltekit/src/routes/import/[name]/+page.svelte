<script>
  import 'unobtrusive-elements';
  import Trees from '$lib/Trees.svelte';
</script>

<searchable-table><sortable-table><Trees /></sortable-table></searchable-table>
