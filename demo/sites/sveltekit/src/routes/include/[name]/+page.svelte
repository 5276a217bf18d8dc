<script>
  import Trees from '$lib/Trees.svelte';
</script>

<svelte:head>
  <script src="/unobtrusive/auto.js" data-scope="main" data-use="sort tooltips links search" data-min-rows="2" defer></script>
</svelte:head>

<Trees />
