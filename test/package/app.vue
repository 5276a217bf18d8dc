<script setup lang="ts">
// Checked, and never run.
import type {} from 'unobtrusive-elements/vue';
</script>

<template>
  <searchable-table :page-size="25" @table-page="(event) => event.pageCount.toFixed()">
    <sortable-table
      class="wide"
      first-direction="descending"
      sticky-header
      @table-sorted="(event) => event.kind?.length"
    />
    <!-- @vue-expect-error No such direction. -->
    <sortable-table first-direction="sideways" />
    <!-- @vue-expect-error A sort has no query. -->
    <sortable-table @table-sort="(event) => event.query" />
  </searchable-table>
</template>
