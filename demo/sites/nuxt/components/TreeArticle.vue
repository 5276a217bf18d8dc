<template>
  <main>
    <h1>{{ $route.params.name }}</h1>
    <input aria-label="Comment" />
    <p>
      It is an <abbr title="Site of Special Scientific Interest">SSSI</abbr>, says
      <a href="https://example.org/">the register</a>.
    </p>
    <slot /><NuxtLink :to="$route.path.replace(/\w+\/?$/, 'second')">Next</NuxtLink>
  </main>
</template>
