<script>
  import { page } from '$app/state';

  let { children } = $props();
</script>

<main>
  <h1>{page.params.name}</h1>
  <input aria-label="Comment" />
  <p>It is an <abbr title="Site of Special Scientific Interest">SSSI</abbr>, says <a href="https://example.org/">the register</a>.</p>
  {#key page.params.name}{@render children()}{/key}
  <a href="../second/">Next</a>
</main>
