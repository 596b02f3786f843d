<script setup lang="ts">
import { onUnmounted, ref } from 'vue';
import { ago } from '../../bookshelf/books.js';

defineProps<{ time: string }>();

const now = ref(Date.now());
const timer = setInterval(() => (now.value = Date.now()), 60_000);
onUnmounted(() => clearInterval(timer));
</script>

<template>
  <time :datetime="time">{{ ago(time, now) }}</time>
</template>
