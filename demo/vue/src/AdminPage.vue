<script setup lang="ts">
import 'acp-elements/vue';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import { booksFor } from './books.ts';

defineProps<{ editor: string }>();
const activity = ref('Ready');
const router = useRouter();
</script>

<template>
  <div class="admin">
    <acp-admin
      heading="Library"
      routing="history"
      base="/admin"
      :collections="[booksFor(editor)]"
      @acp-navigated="router.replace(`/admin${$event.detail.path}`)"
      @acp-change="activity = `Changing ${$event.detail.field}`"
      @acp-create="activity = `Added ${$event.detail.record.title}`"
      @acp-update="activity = `Saved ${$event.detail.record.title}`"
    />
    <p class="activity">{{ activity }}</p>
  </div>
</template>
