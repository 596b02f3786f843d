<script setup lang="ts">
import { useHost } from 'vue';
import { stars, starStyle } from '../../bookshelf/books.js';

defineProps<{ value?: number | null; disabled?: boolean }>();
defineOptions({ inheritAttrs: false });
const emit = defineEmits<{ change: [] }>();
const host = useHost();

// The form reads the element's `value` when it hears `change`.
function choose(value: number) {
  Object.assign(host ?? {}, { value });
  emit('change');
}
</script>

<template>
  <button
    v-for="star in stars"
    :key="star"
    type="button"
    :aria-label="`${star} of 5`"
    :aria-pressed="star === value"
    :disabled="disabled"
    :style="starStyle(star <= (value ?? 0))"
    @click="choose(star)"
  >
    ★
  </button>
</template>
