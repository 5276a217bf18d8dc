<script setup>
useHead({
  script: [
    {
      src: '/unobtrusive/auto.js',
      'data-scope': 'main',
      'data-use': 'sort tooltips links search',
      'data-min-rows': '2',
      defer: true,
    },
  ],
});
</script>

<template>
  <TreeArticle><TreeTable /></TreeArticle>
</template>
