// SPDX-License-Identifier: GPL-2.0-only
/*
 * Buffers. Without an IOMMU they are the GEM DMA helpers' own, from CMA. With
 * one they are loose pages, mapped in a row. Both kinds are a
 * struct drm_gem_dma_object, so nothing else needs to tell them apart.
 */

#include <linux/dma-buf.h>
#include <linux/dma-mapping.h>
#include <linux/pagemap.h>
#include <linux/sizes.h>
#include <linux/vmalloc.h>
#include <linux/vmstat.h>

#include <drm/drm_gem.h>
#include <drm/drm_gem_dma_helper.h>
#include <drm/drm_prime.h>
#include <drm/drm_print.h>

#include "core.h"

/* The Mali GPUs in these SoCs render only into such a pitch. */
#define PITCH_ALIGN	64

struct paged_buffer {
	struct drm_gem_dma_object dma;
	struct drm_mm_node node;
	struct page **pages;	/* NULL if imported */
	bool mapped;
};

static struct paged_buffer *to_paged(struct drm_gem_object *gem)
{
	return container_of(gem, struct paged_buffer, dma.base);
}

static void free_sg_table(struct sg_table *sgt)
{
	sg_free_table(sgt);
	kfree(sgt);
}

static void paged_free(struct drm_gem_object *gem)
{
	struct rkdrm_device *rkdrm = to_rkdrm(gem->dev);
	struct paged_buffer *buffer = to_paged(gem);
	struct sg_table *sgt = buffer->dma.sgt;

	if (buffer->mapped)
		rkdrm_iommu_unmap(rkdrm, &buffer->node);
	if (drm_mm_node_allocated(&buffer->node))
		rkdrm_iommu_release(rkdrm, &buffer->node);

	vunmap(buffer->dma.vaddr);

	if (gem->import_attach) {
		drm_prime_gem_destroy(gem, sgt);
	} else if (sgt) {
		dma_unmap_sgtable(gem->dev->dev, sgt, DMA_BIDIRECTIONAL, 0);
		free_sg_table(sgt);
	}

	if (buffer->pages)
		drm_gem_put_pages(gem, buffer->pages, false, false);

	drm_gem_object_release(gem);
	kfree(buffer);
}

static struct sg_table *paged_get_sg_table(struct drm_gem_object *gem)
{
	return drm_prime_pages_to_sg(gem->dev, to_paged(gem)->pages, gem->size >> PAGE_SHIFT);
}

/* The mapping is made at first use, and stays as long as the buffer. */
static int paged_vmap(struct drm_gem_object *gem, struct iosys_map *map)
{
	struct paged_buffer *buffer = to_paged(gem);

	if (!buffer->pages)
		return -EOPNOTSUPP;

	guard(mutex)(&to_rkdrm(gem->dev)->iova_lock);

	if (!buffer->dma.vaddr)
		buffer->dma.vaddr = vmap(buffer->pages, gem->size >> PAGE_SHIFT, VM_MAP,
					 pgprot_writecombine(PAGE_KERNEL));
	if (!buffer->dma.vaddr)
		return -ENOMEM;

	iosys_map_set_vaddr(map, buffer->dma.vaddr);
	return 0;
}

static int paged_mmap(struct drm_gem_object *gem, struct vm_area_struct *vma)
{
	struct paged_buffer *buffer = to_paged(gem);

	if (!buffer->pages)
		return -EINVAL;

	/* The offset that named the buffer has done its job. */
	vma->vm_pgoff -= drm_vma_node_start(&gem->vma_node);
	vm_flags_mod(vma, VM_DONTEXPAND | VM_DONTDUMP, VM_PFNMAP);
	vma->vm_page_prot = pgprot_writecombine(vma->vm_page_prot);

	return vm_map_pages(vma, buffer->pages, gem->size >> PAGE_SHIFT);
}

/* An unplug empties all mappings. The pages stay, and a SIGBUS would kill the compositor. */
static vm_fault_t paged_fault(struct vm_fault *vmf)
{
	struct drm_gem_object *gem = vmf->vma->vm_private_data;

	if (vmf->pgoff >= gem->size >> PAGE_SHIFT)
		return VM_FAULT_SIGBUS;

	return vmf_insert_page(vmf->vma, vmf->address, to_paged(gem)->pages[vmf->pgoff]);
}

static const struct vm_operations_struct paged_vm_ops = {
	.fault = paged_fault,
	.open = drm_gem_vm_open,
	.close = drm_gem_vm_close,
};

static const struct drm_gem_object_funcs paged_funcs = {
	.free = paged_free,
	.print_info = drm_gem_dma_object_print_info,
	.get_sg_table = paged_get_sg_table,
	.vmap = paged_vmap,
	.mmap = paged_mmap,
	.vm_ops = &paged_vm_ops,
};

static int map_for_scanout(struct paged_buffer *buffer, struct sg_table *sgt)
{
	int ret = rkdrm_iommu_map(to_rkdrm(buffer->dma.base.dev), &buffer->node, sgt);

	if (ret)
		return ret;

	buffer->mapped = true;
	buffer->dma.dma_addr = buffer->node.start;
	return 0;
}

static int allocate_pages(struct paged_buffer *buffer)
{
	struct drm_gem_object *gem = &buffer->dma.base;
	struct sg_table *sgt;
	struct page **pages;
	int ret;

	/* Pinned for good, so not movable; and too large a request fails, not kills. */
	mapping_set_gfp_mask(gem->filp->f_mapping,
			     GFP_HIGHUSER | __GFP_RETRY_MAYFAIL | __GFP_NOWARN);

	pages = drm_gem_get_pages(gem);
	if (IS_ERR(pages))
		return PTR_ERR(pages);
	buffer->pages = pages;

	sgt = paged_get_sg_table(gem);
	if (IS_ERR(sgt))
		return PTR_ERR(sgt);

	/* This pushes the zeros of new pages out of the CPU's caches. */
	ret = dma_map_sgtable(gem->dev->dev, sgt, DMA_BIDIRECTIONAL, 0);
	if (ret) {
		free_sg_table(sgt);
		return ret;
	}
	buffer->dma.sgt = sgt;

	return map_for_scanout(buffer, sgt);
}

/* Makes a buffer of new pages, or of the @imported ones. */
static struct drm_gem_object *paged_create(struct drm_device *drm, size_t size,
					   struct sg_table *imported)
{
	struct paged_buffer *buffer = kzalloc(sizeof(*buffer), GFP_KERNEL);
	struct drm_gem_object *gem;
	int ret = 0;

	if (!buffer)
		return ERR_PTR(-ENOMEM);

	gem = &buffer->dma.base;
	gem->funcs = &paged_funcs;
	if (imported)
		drm_gem_private_object_init(drm, gem, size);
	else
		ret = drm_gem_object_init(drm, gem, size);
	if (ret) {
		kfree(buffer);
		return ERR_PTR(ret);
	}

	ret = drm_gem_create_mmap_offset(gem);
	if (!ret)
		ret = rkdrm_iommu_reserve(to_rkdrm(drm), &buffer->node, size);
	if (!ret)
		ret = imported ? map_for_scanout(buffer, imported) : allocate_pages(buffer);
	if (ret) {
		drm_gem_object_put(gem);
		return ERR_PTR(ret);
	}

	/* Only now, because on failure the caller keeps the table. */
	if (imported)
		buffer->dma.sgt = imported;

	return gem;
}

static void explain_full_cma(struct drm_device *drm, size_t size)
{
	dev_err_ratelimited(drm->dev,
			    "no room for a buffer of %zu KiB: without an IOMMU it must be one piece of CMA, which has %lu KiB free; raise cma= on the kernel's command line\n",
			    size / SZ_1K,
			    global_zone_page_state(NR_FREE_CMA_PAGES) * (PAGE_SIZE / SZ_1K));
}

static struct drm_gem_object *create(struct drm_device *drm, size_t size)
{
	struct drm_gem_dma_object *dma;

	if (to_rkdrm(drm)->domain)
		return paged_create(drm, size, NULL);

	dma = drm_gem_dma_create(drm, size);
	if (dma == ERR_PTR(-ENOMEM))
		explain_full_cma(drm, size);

	return IS_ERR(dma) ? ERR_CAST(dma) : &dma->base;
}

/* For a table that the kernel fills, at its vaddr. */
struct drm_gem_dma_object *rkdrm_gem_create_mapped(struct drm_device *drm, size_t size)
{
	struct drm_gem_object *gem;
	struct iosys_map map;
	int ret;

	gem = create(drm, PAGE_ALIGN(size));
	if (IS_ERR(gem))
		return ERR_CAST(gem);

	ret = gem->funcs->vmap(gem, &map);
	if (ret) {
		drm_gem_object_put(gem);
		return ERR_PTR(ret);
	}

	return to_drm_gem_dma_obj(gem);
}

int rkdrm_gem_dumb_create(struct drm_file *file, struct drm_device *drm,
			  struct drm_mode_create_dumb *args)
{
	u64 pitch = ALIGN(DIV_ROUND_UP_ULL((u64)args->width * args->bpp, 8), PITCH_ALIGN);
	struct drm_gem_object *gem;
	int ret;

	if (pitch > U32_MAX || pitch * args->height > INT_MAX) {
		drm_dbg_kms(drm, "a buffer of %ux%u at %u bpp is over the limit of 2 GiB\n",
			    args->width, args->height, args->bpp);
		return -EINVAL;
	}

	args->pitch = pitch;
	args->size = PAGE_ALIGN(pitch * args->height);

	gem = create(drm, args->size);
	if (IS_ERR(gem))
		return PTR_ERR(gem);

	ret = drm_gem_handle_create(file, gem, &args->handle);
	drm_gem_object_put(gem);
	return ret;
}

struct drm_gem_object *rkdrm_gem_import(struct drm_device *drm, struct dma_buf_attachment *attach,
					struct sg_table *sgt)
{
	if (!to_rkdrm(drm)->domain)
		return drm_gem_dma_prime_import_sg_table(drm, attach, sgt);

	if (!PAGE_ALIGNED(attach->dmabuf->size)) {
		drm_dbg_prime(drm, "a buffer of %zu bytes is not whole pages\n",
			      attach->dmabuf->size);
		return ERR_PTR(-EINVAL);
	}

	return paged_create(drm, attach->dmabuf->size, sgt);
}
