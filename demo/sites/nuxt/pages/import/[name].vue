<script setup>
import 'unobtrusive-elements';
</script>

<template>
  <TreeArticle
    ><searchable-table
      ><sortable-table><TreeTable /></sortable-table></searchable-table
  ></TreeArticle>
</template>
